# .gitlab-ci.yml. Set the variable MIB2YANG_IMAGE to the image that you built from mib2yang's Dockerfile.
yang:
  image:
    name: $MIB2YANG_IMAGE
    entrypoint: [""]
  script:
    - mib2yang mibs --out-dir yang --with-imports --isolated --check
