version: 1
name: Club membership
locale: en-GB
timeZone: Europe/London

fields:
  tfName: {}
  tfStreet: {}
  tfTown: {}
  tfPostcode: {}
  tfEmail: {}
  tfAge: {}
  tfChild: {}
  taExperience: {}
  upPhoto: {}
  keptLetter: {} # no input: the name under which the record keeps its letter
  selPlan:
    options:
      - { value: junior, text: Junior, title: Coached sessions on Saturdays, columns: { fee: £90 } }
      - { value: adult, text: Adult, title: All boats and the gym, columns: { fee: £240 } }
      - value: family
        text: Family
        title: All boats and the gym, for one household
        columns: { fee: £390 }

states: [received, approved, waiting for a parent]

tasks:
  - id: on-submit
    name: Application
    trigger: { type: submit }
    steps:
      - { id: number, name: Draw a member number, type: counter, counter: members, start: 1040 }

      - type: if
        name: Adult?
        test: { left: "[%tfAge%]", op: greater-or-equal, right: 18 }
        then:
          - { name: Approve, type: change-state, state: approved }
        else:
          - { name: Wait for a parent, type: change-state, state: waiting for a parent }
          - { name: Tell the office, type: log, message: "[%tfName%] needs a parent's consent." }

      - id: letter
        name: Write the letter
        type: fill-word
        template: letter.docx
        fileName: "Welcome [%tfName%].docx"

      - { name: Keep the letter, type: attach, files: letter, field: keptLetter }

      - { id: optIn, type: double-opt-in }

      - { name: Say thank you, type: show-template, template: thanks.html }

      - name: Mail the letter
        type: email
        from: Alder Creek Rowing Club <office@example.org>
        to: "[%tfName%] <[%tfEmail%]>"
        subject: Your application to Alder Creek Rowing Club
        text: |
          Dear [%tfName%],

          Your application is [%$STATUS_NAME%]. The attached letter has the details.

          Please confirm your address within two days:
          [%$optIn.RESULT.link%]
        attach: letter
        retry: { attempts: 3, delayMs: 2000 }

  - id: on-confirm
    name: Confirmation
    trigger: { type: double-opt-in }
    steps:
      - {
          name: Note the time,
          type: set-attribute,
          key: confirmedAt,
          value: "[%$TRIGGER.confirmedAt%]",
        }
      - { name: Hand over the letter, type: return-file, file: keptLetter }
