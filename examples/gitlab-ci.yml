# .gitlab-ci.yml. Set the variable MIB2YANG_IMAGE to the image that you built from mib2yang's Dockerfile.
yang:
  image:
    name: $MIB2YANG_IMAGE
    entrypoint: [""]
  script:
    - mib2yang mibs --out-dir yang --with-imports --isolated --check

# The image has no git, so another job hands over the MIBs that the merge request starts from.
old-mibs:
  rules:
    - if: $CI_MERGE_REQUEST_DIFF_BASE_SHA
  image:
    name: alpine/git
    entrypoint: [""]
  variables:
    GIT_DEPTH: 0
  script:
    - git archive -o old-mibs.tar.gz "$CI_MERGE_REQUEST_DIFF_BASE_SHA" mibs
  artifacts:
    paths: [old-mibs.tar.gz]

compare:
  extends: yang
  rules:
    - if: $CI_MERGE_REQUEST_DIFF_BASE_SHA
  needs: [old-mibs]
  script:
    - mib2yang diff old-mibs.tar.gz mibs --isolated
