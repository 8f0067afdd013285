name: mib2yang
description: Translates, lints or compares SNMP MIB modules as mib2yang.yaml says, and annotates the lines that are at fault.
branding: { icon: git-merge, color: blue }

# Each of these wins over the project file.
inputs:
  command:
    description: translate, lint or diff. The default is translate, or diff if against or compare-with is given.
    default: ""
  check:
    description: Write nothing, and fail if the output folder is not up to date.
    default: ""
  against:
    description: For diff, the git revision or the folder of the checkout to compare with. The default is the pull request's target.
    default: ""
  project:
    description: The project file, if it is not mib2yang.yaml.
    default: ""
  inputs:
    description: Files, folders, archives or module names, one a line.
    default: ""
  out-dir:
    description: The folder for the output. With no project file, the default is yang.
    default: ""
  path:
    description: Folders to search for imports, one a line.
    default: ""
  args:
    description: Further flags, such as --with-imports --strict.
    default: ""
  compare-with:
    description: For diff without git, the old MIBs as files, folders or archives, one a line. It needs inputs too.
    default: ""
  accept:
    description: For diff, a file of changes that were reviewed and do not fail the step.
    default: ""
  fail-on:
    description: For diff, the kinds of change that fail the step, with commas between them (breaking, data, snmp, illegal, any or never).
    default: ""

runs:
  using: composite
  steps:
    - name: Build mib2yang
      shell: bash
      working-directory: ${{ github.action_path }}
      # One build serves all the steps of a job. It needs the development tools, which NODE_ENV=production leaves out.
      run: test -f dist/mib2yang.cjs || npm ci --include=dev
    # Inputs go through the environment, so that none of them is ever read as shell code.
    - name: Run mib2yang
      shell: bash
      env:
        ACTION_PATH: ${{ github.action_path }}
        COMMAND: ${{ inputs.command }}
        AGAINST: ${{ inputs.against }}
        INPUTS: ${{ inputs.inputs }}
        SEARCH_PATH: ${{ inputs.path }}
        COMPARE_WITH: ${{ inputs.compare-with }}
        ARGS: ${{ inputs.args }}
        MIB2YANG_PROJECT: ${{ inputs.project }}
        MIB2YANG_OUT_DIR: ${{ inputs.out-dir }}
        MIB2YANG_CHECK: ${{ inputs.check }}
        ACCEPT: ${{ inputs.accept }}
        FAIL_ON: ${{ inputs.fail-on }}
      run: |
        # Split at line breaks alone, and expand no wildcard.
        IFS=$'\n'
        set -f
        inputs=($INPUTS)
        old=($COMPARE_WITH)
        folders=($SEARCH_PATH)
        unset IFS
        [ -n "$MIB2YANG_PROJECT" ] || [ -e mib2yang.yaml ] || export MIB2YANG_OUT_DIR=${MIB2YANG_OUT_DIR:-yang}
        [ -z "$AGAINST${old[*]}" ] || COMMAND=${COMMAND:-diff}
        words=("${COMMAND:-translate}")
        if [ "$COMMAND" = diff ]; then
          [ -z "$ACCEPT" ] || words+=(--accept "$ACCEPT")
          [ -z "$FAIL_ON" ] || words+=(--fail-on "$FAIL_ON")
          AGAINST=${AGAINST:-${GITHUB_BASE_REF:+origin/$GITHUB_BASE_REF}}
          if ((${#old[@]})); then
            for input in "${old[@]:1}"; do words+=(--old "$input"); done
            for input in "${inputs[@]:1}"; do words+=(--new "$input"); done
            inputs=("${old[0]}" "${inputs[@]:0:1}")
          elif [ -n "$AGAINST" ]; then
            words+=(--against "$AGAINST")
          fi
        fi
        [ -z "$GITHUB_STEP_SUMMARY" ] || words+=(--step-summary "$GITHUB_STEP_SUMMARY")
        for folder in "${folders[@]}"; do words+=(--path "$folder"); done
        node "$ACTION_PATH/dist/mib2yang.cjs" "${words[@]}" --isolated --reporter github $ARGS -- "${inputs[@]}"
