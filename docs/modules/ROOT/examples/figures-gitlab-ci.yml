figures:
  image: node:22
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  variables:
    GIT_DEPTH: '0'
  script:
    - npm ci
    - npx antora-figures report --since "$CI_MERGE_REQUEST_DIFF_BASE_SHA" --format html docs > report.html
    - npx antora-figures check --playbook antora-playbook.yml
  artifacts:
    when: always
    expose_as: Figures report
    paths: [report.html]
