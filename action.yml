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
    description: The old MIBs, as one file, folder or archive. With it, the step compares and does not translate.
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
        ARGS: ${{ inputs.args }}
        MIB2YANG_OUT_DIR: ${{ inputs.out-dir }}
        MIB2YANG_CHECK: ${{ inputs.check }}
      run: |
        job=translate
        [ -z "$COMPARE_WITH" ] || job=diff
        words=("$job" --isolated --reporter github)
        while IFS= read -r folder; do [ -z "$folder" ] || words+=(--path "$folder"); done <<<"$SEARCH_PATH"
        set -f
        words+=($ARGS --)
        [ -z "$COMPARE_WITH" ] || words+=("$COMPARE_WITH")
        while IFS= read -r input; do [ -z "$input" ] || words+=("$input"); done <<<"$INPUTS"
        node "$ACTION_PATH/dist/mib2yang.cjs" "${words[@]}"
