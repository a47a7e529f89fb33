version: 1
name: Every type
states: [received, approved]
tasks:
  - name: Application
    trigger: { type: submit, button: send }
    steps:
      - type: if
        test: { left: "[%tfAge%]", op: less, right: 6 }
        then: [{ type: throw, code: TOO_YOUNG }]
      - type: switch
        value: "[%selPlan%]"
        cases:
          - { test: { op: equal, right: family }, steps: [{ type: copy-record }] }
          - { test: { op: equal, right: trial }, steps: [{ type: set-saved }, { type: return }] }
        default: [{ type: empty }]
      - type: for-each
        rows: tfChild
        steps:
          - type: if
            test: { left: "[%tfChild%]", op: empty }
            then: [{ type: continue }]
          - { type: counter, counter: members }
      - { type: queue-task, event: review }
  - id: review
    trigger: { type: manual, event: review }
    steps:
      - type: while
        test: { left: "[%$STATUS_NAME%]", op: not-equal, right: approved }
        steps:
          - type: try
            steps: [{ type: change-state, state: approved }]
            catch: [{ type: break }]
      - type: sequence
        name: Close the file
        steps:
          - { type: set-attribute, key: reviewer, value: "[%$USER.name%]" }
          - { type: renew-process-id }
  - id: alarm
    trigger: { type: catch-error, code: [TOO_YOUNG, GENERAL] }
    steps:
      - { type: log, message: "Refused [%tfName%]" }
  - id: expire
    trigger: { type: state-timer, states: received, after: { weeks: 1, days: 2 } }
    steps:
      - { type: delete-record }
  - id: remind
    active: false
    trigger: { type: time-point, field: tfStart, offset: { days: -1 } }
    steps:
      - type: do-until
        name: Confirmed?
        test: { left: "[%cbSeen%]", op: not-empty }
        steps: [{ type: set-value, field: cbSeen, value: "yes" }]
