name: mib2yang
description: Translates SNMP MIB modules to YANG, and annotates the lines that are at fault.
branding: { icon: git-merge, color: blue }

inputs:
  inputs:
    description: Files, folders, archives or module names, one a line.
    required: true
  out-dir:
    description: The folder for the output.
    default: yang
  path:
    description: Folders to search for imports, one a line.
    default: ""
  check:
    description: Write nothing, and fail if out-dir is not up to date.
    default: "false"
  args:
    description: Further flags, such as --with-imports --strict.
    default: ""
  compare-with:
    description: The old MIBs as files, folders or archives, one a line. With it, the step compares and does not translate.
    default: ""
  accept:
    description: With compare-with, a file of changes that were reviewed and do not fail the step.
    default: ""
  fail-on:
    description: With compare-with, the kind of change that fails the step (breaking, data, snmp, illegal, any or never).
    default: ""

runs:
  using: composite
  steps:
    - name: Build mib2yang
      shell: bash
      working-directory: ${{ github.action_path }}
      # The build needs the development tools, which npm leaves out when NODE_ENV is production.
      run: npm ci --include=dev
    # Inputs go through the environment, so that none of them is ever read as shell code.
    - name: Translate or compare
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        INPUTS: ${{ inputs.inputs }}
        SEARCH_PATH: ${{ inputs.path }}
        COMPARE_WITH: ${{ inputs.compare-with }}
        ACCEPT: ${{ inputs.accept }}
        FAIL_ON: ${{ inputs.fail-on }}
        ARGS: ${{ inputs.args }}
        MIB2YANG_OUT_DIR: ${{ inputs.out-dir }}
        MIB2YANG_CHECK: ${{ inputs.check }}
      run: |
        # Split at line breaks alone, and expand no wildcard.
        IFS=$'\n'
        set -f
        inputs=($INPUTS)
        old=($COMPARE_WITH)
        folders=($SEARCH_PATH)
        unset IFS
        words=(translate)
        if ((${#old[@]})); then
          words=(diff)
          [ -z "$ACCEPT" ] || words+=(--accept "$ACCEPT")
          [ -z "$FAIL_ON" ] || words+=(--fail-on "$FAIL_ON")
          [ -z "$GITHUB_STEP_SUMMARY" ] || words+=(--step-summary "$GITHUB_STEP_SUMMARY")
          for input in "${old[@]:1}"; do words+=(--old "$input"); done
          for input in "${inputs[@]:1}"; do words+=(--new "$input"); done
          inputs=("${old[0]}" "${inputs[@]:0:1}")
        fi
        for folder in "${folders[@]}"; do words+=(--path "$folder"); done
        node "$ACTION_PATH/dist/mib2yang.cjs" "${words[@]}" --isolated --reporter github $ARGS -- "${inputs[@]}"
