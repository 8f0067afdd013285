# .gitlab-ci.yml. Set the variable MIB2YANG_IMAGE to the image that you built from mib2yang's Dockerfile.
yang:
  image:
    name: $MIB2YANG_IMAGE
    entrypoint: [""]
  # A job without rules is not part of a merge request's pipeline, and so would not gate it.
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: 0
  script:
    - mib2yang lint
    - mib2yang --check
    - mib2yang diff --against "${CI_MERGE_REQUEST_DIFF_BASE_SHA:-HEAD}"
