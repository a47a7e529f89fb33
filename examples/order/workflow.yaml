# Try it with and without `node stock-service.mjs` running:
#   formstage run workflow.yaml --data submission.json
version: 1
name: Kit order
fields: { tfName: {}, tfEmail: {}, tfItem: {}, tfCount: {} }
states: [received, reserved, needs attention]
templates:
  stock: http://127.0.0.1:4010

tasks:
  - id: on-submit
    name: Order
    trigger: { type: submit }
    steps:
      - { name: Mark as reserved, type: change-state, state: reserved }

      - type: for-each
        name: Each line
        rows: [tfItem, tfCount]
        steps:
          - type: try
            steps:
              - id: reserve
                name: Reserve the item
                type: http
                url: "[%$$stock%]/items/[%tfItem%]/reservations"
                json: { count: "[%tfCount%]", customer: "[%tfName%]" }
                clientErrors: soft
                timeoutMs: 5000
                retry: { attempts: 2, delayMs: 200 }
              - type: if
                name: In stock?
                test: { left: "[%$reserve.RESULT.status%]", op: equal, right: 201 }
                then:
                  - name: Note the reservation
                    type: set-attribute
                    key: lines
                    value: "[%$RECORD_ATTR.lines%][%tfCount%] × [%tfItem%]: reserved as [%$reserve.RESULT.body.reservation%]\n"
                else:
                  - name: Note the reason
                    type: set-attribute
                    key: lines
                    value: "[%$RECORD_ATTR.lines%][%tfCount%] × [%tfItem%]: [%$reserve.RESULT.body.reason%]\n"
            catch:
              - {
                  name: Log the failure,
                  type: log,
                  level: error,
                  message: "[%$CURRENT_ERROR_MESSAGE%]",
                }
              - { name: Leave it to the shop, type: change-state, state: needs attention }
              - { type: break }

      - name: Confirm by mail
        type: email
        from: shop@example.org
        to: "[%tfName%] <[%tfEmail%]>"
        subject: "Your order: [%$STATUS_NAME%]"
        text: "Thank you, [%tfName%].\n\n[%$RECORD_ATTR.lines%]"
