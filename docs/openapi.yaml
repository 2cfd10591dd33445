openapi: 3.1.0
info:
  title: LabCal
  version: 0.1.0
  description: Temperatures are in °C, differences and uncertainties in K, resistance
    in Ω and emf in µV.
paths:
  /api/v1/accounts/:
    get:
      operationId: accounts_list
      description: Accounts. Passwords are set in the pages only.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: is_active
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: username
        schema:
          type: string
      tags:
      - accounts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAccountList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: accounts_create
      description: Accounts. Passwords are set in the pages only.
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccountRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/accounts/{id}/:
    get:
      operationId: accounts_retrieve
      description: Accounts. Passwords are set in the pages only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accounts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: accounts_partial_update
      description: Accounts. Passwords are set in the pages only.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accounts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAccountRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/accounts/export/:
    get:
      operationId: accounts_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: is_active
        schema:
          type: boolean
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: username
        schema:
          type: string
      tags:
      - accounts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/audit-entries/:
    get:
      operationId: audit_entries_list
      description: 'Every change: who, when, before, after and why.'
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - in: query
        name: actor
        schema:
          type: integer
        description: Who
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: record_id
        schema:
          type: integer
      - in: query
        name: record_type
        schema:
          type: string
        description: What
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - audit-entries
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAuditEntryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/audit-entries/{id}/:
    get:
      operationId: audit_entries_retrieve
      description: 'Every change: who, when, before, after and why.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - audit-entries
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AuditEntry'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/audit-entries/export/:
    get:
      operationId: audit_entries_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: action
        schema:
          type: string
      - in: query
        name: actor
        schema:
          type: integer
        description: Who
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: record_id
        schema:
          type: integer
      - in: query
        name: record_type
        schema:
          type: string
        description: What
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - audit-entries
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/:
    get:
      operationId: calibration_records_list
      description: The certificates of the laboratory's standards. Changing an approved
        one answers with its next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: number
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: cf2be53299f37521
          enum:
          - approved
          - draft
          - retired
          - superseded
        description: |-
          * `draft` - Draft
          * `approved` - Approved
          * `superseded` - Superseded
          * `retired` - Retired
      tags:
      - calibration-records
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationRecordList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: calibration_records_create
      description: The certificates of the laboratory's standards. Changing an approved
        one answers with its next version.
      tags:
      - calibration-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationRecordRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/{id}/:
    get:
      operationId: calibration_records_retrieve
      description: The certificates of the laboratory's standards. Changing an approved
        one answers with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: calibration_records_partial_update
      description: The certificates of the laboratory's standards. Changing an approved
        one answers with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCalibrationRecordRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/{id}/approve/:
    post:
      operationId: calibration_records_approve_create
      description: Makes a draft count, and supersedes the version before it. This
        is a quality manager's to do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/{id}/comparison/:
    get:
      operationId: calibration_records_comparison_retrieve
      description: The change since the record before it. Look at this before you
        approve.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/{id}/retire/:
    post:
      operationId: calibration_records_retire_create
      description: It stays on record, and can no longer be used.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/{id}/scan/:
    post:
      operationId: calibration_records_scan_create
      description: Attach the certificate as a PDF, PNG or JPEG file.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-records
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FileRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/calibration-records/export/:
    get:
      operationId: calibration_records_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: cf2be53299f37521
          enum:
          - approved
          - draft
          - retired
          - superseded
        description: |-
          * `draft` - Draft
          * `approved` - Approved
          * `superseded` - Superseded
          * `retired` - Retired
      tags:
      - calibration-records
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/:
    get:
      operationId: certificates_list
      description: Certificates, from submission on. They are shown from what they
        stored.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: order
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Calibrated from
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c45e96680adc214b
          enum:
          - draft
          - in_review
          - issued
          - signed
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `in_review` - In review
          * `signed` - Signed
          * `issued` - Issued
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCertificateSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: certificates_create
      description: Submit an order's results for review.
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmissionRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/:
    get:
      operationId: certificates_retrieve
      description: Certificates, from submission on. They are shown from what they
        stored.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/abandon/:
    post:
      operationId: certificates_abandon_create
      description: Removes an amendment that is still a draft, and answers with the
        original.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/amend/:
    post:
      operationId: certificates_amend_create
      description: Opens its order again, and answers with the amendment as a draft.
        Submit that order when it is corrected.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendingRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/budgets/{number}/monte-carlo/:
    get:
      operationId: certificates_budgets_monte_carlo_retrieve
      description: A seeded check of the budget at this place in `points`, counted
        from 1, as deviations from the result.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonteCarloResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/checks/:
    get:
      operationId: certificates_checks_retrieve
      description: What stands between a certificate in review and the caller's signature.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReleaseChecks'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/dcc/:
    get:
      operationId: certificates_dcc_retrieve
      description: The Digital Calibration Certificate, once it is issued.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/xml:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/dossier/:
    get:
      operationId: certificates_dossier_retrieve
      description: 'Its whole file for an assessor: documents, readings, logs, budgets,
        procedure, chain and audit entries.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/pdf/:
    get:
      operationId: certificates_pdf_retrieve
      description: The sealed PDF, once it is issued.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/preview/:
    get:
      operationId: certificates_preview_retrieve
      description: Watermarked, until it is signed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/return/:
    post:
      operationId: certificates_return_create
      description: Makes it a draft again, and opens its order. Whoever submitted
        it may also take it back.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReturningRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/sign/:
    post:
      operationId: certificates_sign_create
      description: This needs a token made for signing. The status becomes `issued`
        once the PDF exists.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SigningRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/traceability/:
    get:
      operationId: certificates_traceability_retrieve
      description: The chain to the SI, as it stood when it was measured.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: point
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        description: One of its points.
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Chain'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/withdraw/:
    post:
      operationId: certificates_withdraw_create
      description: It stays on record, and its `verify_url` says that it is withdrawn.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/{id}/workbook/:
    get:
      operationId: certificates_workbook_retrieve
      description: Results, budgets and curves as a spreadsheet.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/archive/:
    get:
      operationId: certificates_archive_retrieve
      description: The PDFs and DCCs of those that the filters choose.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: order
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Calibrated from
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c45e96680adc214b
          enum:
          - draft
          - in_review
          - issued
          - signed
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `in_review` - In review
          * `signed` - Signed
          * `issued` - Issued
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/export/:
    get:
      operationId: certificates_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: order
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Calibrated from
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c45e96680adc214b
          enum:
          - draft
          - in_review
          - issued
          - signed
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `in_review` - In review
          * `signed` - Signed
          * `issued` - Issued
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/labels/:
    get:
      operationId: certificates_labels_retrieve
      description: Labels for the issued ones that the filters choose.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: layout
        schema:
          enum:
          - sheet
          - single
          type: string
          x-spec-enum-id: 3270f8b856831ec2
          default: sheet
          minLength: 1
        description: |-
          * `sheet` - sheet
          * `single` - single
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: order
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Calibrated from
      - in: query
        name: skip
        schema:
          type: integer
          maximum: 100
          minimum: 0
          default: 0
        description: Places already used on the first sheet.
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: c45e96680adc214b
          enum:
          - draft
          - in_review
          - issued
          - signed
          - superseded
          - withdrawn
        description: |-
          * `draft` - Draft
          * `in_review` - In review
          * `signed` - Signed
          * `issued` - Issued
          * `superseded` - Superseded
          * `withdrawn` - Withdrawn
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: to
      tags:
      - certificates
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/sign-together/:
    post:
      operationId: certificates_sign_together_create
      description: All or none.
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SigningTogetherRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificates'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/certificates/submit-session/:
    post:
      operationId: certificates_submit_session_create
      description: Submit each of a session's orders that has neither a problem nor
        a warning.
      tags:
      - certificates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SessionSubmissionRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificates'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/characterisations/:
    get:
      operationId: characterisations_list
      description: The sources' stability and uniformity. Changing an approved one
        answers with its next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: cf2be53299f37521
          enum:
          - approved
          - draft
          - retired
          - superseded
        description: |-
          * `draft` - Draft
          * `approved` - Approved
          * `superseded` - Superseded
          * `retired` - Retired
      tags:
      - characterisations
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCharacterisationList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: characterisations_create
      description: The sources' stability and uniformity. Changing an approved one
        answers with its next version.
      tags:
      - characterisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CharacterisationRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Characterisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/characterisations/{id}/:
    get:
      operationId: characterisations_retrieve
      description: The sources' stability and uniformity. Changing an approved one
        answers with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - characterisations
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Characterisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: characterisations_partial_update
      description: The sources' stability and uniformity. Changing an approved one
        answers with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - characterisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCharacterisationRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Characterisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/characterisations/{id}/approve/:
    post:
      operationId: characterisations_approve_create
      description: Makes a draft count, and supersedes the version before it. This
        is a quality manager's to do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - characterisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Characterisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/characterisations/{id}/retire/:
    post:
      operationId: characterisations_retire_create
      description: It stays on record, and can no longer be used.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - characterisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Characterisation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/customers/:
    get:
      operationId: customers_list
      description: Customers. A decision rule agreed with one takes the place of the
        procedure's.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      tags:
      - customers
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCustomerList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: customers_create
      description: Customers. A decision rule agreed with one takes the place of the
        procedure's.
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/customers/{id}/:
    get:
      operationId: customers_retrieve
      description: Customers. A decision rule agreed with one takes the place of the
        procedure's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - customers
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: customers_partial_update
      description: Customers. A decision rule agreed with one takes the place of the
        procedure's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCustomerRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/customers/export/:
    get:
      operationId: customers_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: name
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
        description: Search
      tags:
      - customers
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/dcc-imports/:
    post:
      operationId: dcc_imports_create
      description: Reads another laboratory's Digital Calibration Certificate, and
        answers with a draft calibration record.
      tags:
      - dcc-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/DccImportRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRecord'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/doubts/:
    get:
      operationId: doubts_list
      description: Periods in which a standard may have been outside its limit. Until
        one is decided, its work cannot be signed.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: found_on
        schema:
          type: string
          format: date
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: is_undecided
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      tags:
      - doubts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDoubtList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/doubts/{id}/:
    get:
      operationId: doubts_retrieve
      description: Periods in which a standard may have been outside its limit. Until
        one is decided, its work cannot be signed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - doubts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Doubt'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/doubts/{id}/decide/:
    post:
      operationId: doubts_decide_create
      description: Records in words what becomes of the period's work. This is a quality
        manager's to do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - doubts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DoubtDecisionRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Doubt'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/events/:
    get:
      operationId: events_list
      description: Instruments' logs. Changes of status are entered by themselves.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 0550b59b5952d39b
          enum:
          - active
          - came_back
          - damaged
          - maintained
          - moved
          - note
          - quarantined
          - retired
          - sent_out
        description: |-
          * `note` - Note
          * `moved` - Moved
          * `sent_out` - Sent out
          * `came_back` - Came back
          * `maintained` - Maintained
          * `damaged` - Damaged
          * `active` - Returned to use
          * `quarantined` - Quarantined
          * `retired` - Retired
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      tags:
      - events
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEventList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: events_create
      description: Instruments' logs. Changes of status are entered by themselves.
      tags:
      - events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EventRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Event'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/events/{id}/:
    get:
      operationId: events_retrieve
      description: Instruments' logs. Changes of status are entered by themselves.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - events
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Event'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/files/:
    get:
      operationId: files_list
      description: Certificates, scans and logs, as they were stored.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      tags:
      - files
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStoredFileList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/files/{id}/:
    get:
      operationId: files_retrieve
      description: Certificates, scans and logs, as they were stored.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - files
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StoredFile'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/files/{id}/content/:
    get:
      operationId: files_content_retrieve
      description: The file itself.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - files
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            '*/*':
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/:
    get:
      operationId: impact_reviews_list
      description: |-
        Recomputes issued certificates with one cause: a `standard` with `found_errors` as [at, error] pairs, a mistyped
        `calibration_record` that has since been corrected, or a `characterisation` with a `worse_characterisation`. It
        alters none of them.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: growth
        schema:
          type: string
          x-spec-enum-id: 489cf007846af24a
          title: The error counts
          enum:
          - full
          - linear
        description: |-
          * `full` - In full, throughout the period
          * `linear` - Growing evenly from nothing, to its full size on the last day
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: standard
        schema:
          type: integer
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImpactReviewList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: impact_reviews_create
      description: |-
        Recomputes issued certificates with one cause: a `standard` with `found_errors` as [at, error] pairs, a mistyped
        `calibration_record` that has since been corrected, or a `characterisation` with a `worse_characterisation`. It
        alters none of them.
      tags:
      - impact-reviews
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImpactReviewRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImpactReview'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/:
    get:
      operationId: impact_reviews_retrieve
      description: |-
        Recomputes issued certificates with one cause: a `standard` with `found_errors` as [at, error] pairs, a mistyped
        `calibration_record` that has since been corrected, or a `characterisation` with a `worse_characterisation`. It
        alters none of them.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImpactReview'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/decide-small-shifts/:
    post:
      operationId: impact_reviews_decide_small_shifts_create
      description: No effect, for each undecided certificate that keeps its verdicts
        and shifts by no more than this.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impact-reviews
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SmallShiftsRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImpactReview'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/export/:
    get:
      operationId: impact_reviews_shifts_retrieve
      description: Every point's shift, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/letters/:
    get:
      operationId: impact_reviews_letters_list
      description: One for each customer who must be told of a decision.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
        description: As `next` sets it.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: page_size
        schema:
          type: integer
        description: From 1 to 500; 50 by default.
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LetterList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/letters/{customer_id}/:
    get:
      operationId: impact_reviews_letters_retrieve
      description: The letter to one customer.
      parameters:
      - in: path
        name: customer_id
        schema:
          type: integer
        required: true
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/{id}/make-report/:
    post:
      operationId: impact_reviews_make_report_create
      description: When the job is done, `report` leads to the PDF. A later decision
        outdates it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/export/:
    get:
      operationId: impact_reviews_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: growth
        schema:
          type: string
          x-spec-enum-id: 489cf007846af24a
          title: The error counts
          enum:
          - full
          - linear
        description: |-
          * `full` - In full, throughout the period
          * `linear` - Growing evenly from nothing, to its full size on the last day
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: standard
        schema:
          type: integer
      tags:
      - impact-reviews
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impact-reviews/from-doubt/:
    post:
      operationId: impact_reviews_from_doubt_create
      description: With the period and the error that the failed check or recalibration
        found.
      tags:
      - impact-reviews
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FromDoubtRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImpactReview'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impacts/:
    get:
      operationId: impacts_list
      description: A review's certificates, each with the shift of every point.
      parameters:
      - in: query
        name: certificate
        schema:
          type: integer
      - in: query
        name: changes_verdict
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: decision
        schema:
          type: string
          x-spec-enum-id: fdb5880c3d037e12
          enum:
          - amend
          - no_effect
          - notify
          - withdraw
        description: |-
          * `no_effect` - No effect
          * `notify` - Notify the customer
          * `amend` - Amend
          * `withdraw` - Withdraw
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: review
        schema:
          type: integer
      tags:
      - impacts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImpactList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impacts/{id}/:
    get:
      operationId: impacts_retrieve
      description: A review's certificates, each with the shift of every point.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impacts
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Impact'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/impacts/{id}/decide/:
    post:
      operationId: impacts_decide_create
      description: 'Deciding to amend or withdraw does neither: ask the certificate
        for that.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - impacts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ImpactDecisionRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Impact'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/:
    get:
      operationId: instruments_list
      description: Thermometers, standards, readouts and sources. Without a customer,
        an instrument is the laboratory's own.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: is_source
        schema:
          type: boolean
      - in: query
        name: is_standard
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 82cbda9889e6429b
          enum:
          - bath
          - bridge
          - chamber
          - dial
          - digital
          - dry_block
          - fixed_point
          - furnace
          - glass
          - glass_maximum
          - glass_minimum
          - ice_point
          - logger
          - prt
          - readout
          - resistor
          - sprt
          - thermistor
          - thermocouple
          - thermograph
        description: |-
          * `digital` - Digital thermometer
          * `logger` - Data logger
          * `dial` - Dial thermometer
          * `thermograph` - Thermograph
          * `glass` - Liquid-in-glass thermometer
          * `glass_maximum` - Maximum liquid-in-glass thermometer
          * `glass_minimum` - Minimum liquid-in-glass thermometer
          * `sprt` - Standard platinum resistance thermometer
          * `prt` - Industrial platinum resistance thermometer
          * `thermistor` - Thermistor
          * `thermocouple` - Thermocouple
          * `readout` - Readout or multimeter
          * `bridge` - Resistance ratio bridge
          * `resistor` - Standard resistor
          * `bath` - Liquid bath
          * `dry_block` - Dry block
          * `furnace` - Furnace
          * `chamber` - Climatic chamber
          * `ice_point` - Ice point
          * `fixed_point` - Fixed-point cell
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f8e269c380df0aeb
          enum:
          - active
          - quarantined
          - retired
        description: |-
          * `active` - Active
          * `quarantined` - Quarantined
          * `retired` - Retired
      tags:
      - instruments
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInstrumentList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: instruments_create
      description: Thermometers, standards, readouts and sources. Without a customer,
        an instrument is the laboratory's own.
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InstrumentRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/{id}/:
    get:
      operationId: instruments_retrieve
      description: Thermometers, standards, readouts and sources. Without a customer,
        an instrument is the laboratory's own.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: instruments_partial_update
      description: Thermometers, standards, readouts and sources. Without a customer,
        an instrument is the laboratory's own.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedInstrumentRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/{id}/drift/:
    get:
      operationId: instruments_drift_retrieve
      description: What a standard's history shows as of today. It is empty until
        there are two calibrations.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Drift'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/{id}/quarantine/:
    post:
      operationId: instruments_quarantine_create
      description: It cannot serve as equipment until a quality manager returns it
        to use.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/{id}/retire/:
    post:
      operationId: instruments_retire_create
      description: It stays on record, and can no longer be used.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/{id}/return-to-use/:
    post:
      operationId: instruments_return_to_use_create
      description: The reason says what shows that it is fit for use.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - instruments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Instrument'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/due/:
    get:
      operationId: instruments_due_retrieve
      description: The laboratory's equipment whose record has ended, or ends within
        45 days.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
        description: As `next` sets it.
      - in: query
        name: page_size
        schema:
          type: integer
        description: From 1 to 500; 50 by default.
      tags:
      - instruments
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DueList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/instruments/export/:
    get:
      operationId: instruments_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: asset_number
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: is_source
        schema:
          type: boolean
      - in: query
        name: is_standard
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 82cbda9889e6429b
          enum:
          - bath
          - bridge
          - chamber
          - dial
          - digital
          - dry_block
          - fixed_point
          - furnace
          - glass
          - glass_maximum
          - glass_minimum
          - ice_point
          - logger
          - prt
          - readout
          - resistor
          - sprt
          - thermistor
          - thermocouple
          - thermograph
        description: |-
          * `digital` - Digital thermometer
          * `logger` - Data logger
          * `dial` - Dial thermometer
          * `thermograph` - Thermograph
          * `glass` - Liquid-in-glass thermometer
          * `glass_maximum` - Maximum liquid-in-glass thermometer
          * `glass_minimum` - Minimum liquid-in-glass thermometer
          * `sprt` - Standard platinum resistance thermometer
          * `prt` - Industrial platinum resistance thermometer
          * `thermistor` - Thermistor
          * `thermocouple` - Thermocouple
          * `readout` - Readout or multimeter
          * `bridge` - Resistance ratio bridge
          * `resistor` - Standard resistor
          * `bath` - Liquid bath
          * `dry_block` - Dry block
          * `furnace` - Furnace
          * `chamber` - Climatic chamber
          * `ice_point` - Ice point
          * `fixed_point` - Fixed-point cell
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: serial_number
        schema:
          type: string
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f8e269c380df0aeb
          enum:
          - active
          - quarantined
          - retired
        description: |-
          * `active` - Active
          * `quarantined` - Quarantined
          * `retired` - Retired
      tags:
      - instruments
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/intermediate-checks/:
    get:
      operationId: intermediate_checks_list
      description: Checks of the standards between their calibrations. One that fails
        quarantines its standard.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: is_void
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: a7d588808d1b5ae9
          enum:
          - cross_check
          - ice_point
          - triple_point
        description: |-
          * `ice_point` - Ice point
          * `triple_point` - Triple point of water
          * `cross_check` - Cross-check
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      tags:
      - intermediate-checks
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedIntermediateCheckList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: intermediate_checks_create
      description: Checks of the standards between their calibrations. One that fails
        quarantines its standard.
      tags:
      - intermediate-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IntermediateCheckRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntermediateCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/intermediate-checks/{id}/:
    get:
      operationId: intermediate_checks_retrieve
      description: Checks of the standards between their calibrations. One that fails
        quarantines its standard.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - intermediate-checks
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntermediateCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/intermediate-checks/{id}/void/:
    post:
      operationId: intermediate_checks_void_create
      description: For a check that was entered in error. It stays on record, and
        counts for nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - intermediate-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IntermediateCheck'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/jobs/:
    get:
      operationId: jobs_list
      description: 'Background work: budgets and certificates.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: d4f089021d4adb6a
          enum:
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
      tags:
      - jobs
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedJobList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: 'Background work: budgets and certificates.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/jobs/{id}/retry/:
    post:
      operationId: jobs_retry_create
      description: Queue a failed job again.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/jobs/export/:
    get:
      operationId: jobs_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: d4f089021d4adb6a
          enum:
          - done
          - failed
          - queued
          - running
        description: |-
          * `queued` - Queued
          * `running` - Running
          * `done` - Done
          * `failed` - Failed
      tags:
      - jobs
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/laboratories/:
    get:
      operationId: laboratories_list
      description: The laboratory's profile. There is exactly one.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      tags:
      - laboratories
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLaboratoryList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/laboratories/{id}/:
    get:
      operationId: laboratories_retrieve
      description: The laboratory's profile. There is exactly one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - laboratories
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: laboratories_partial_update
      description: The laboratory's profile. There is exactly one.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - laboratories
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLaboratoryRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/laboratories/{id}/logo/:
    post:
      operationId: laboratories_logo_create
      description: Set or remove the picture on the certificates.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - laboratories
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FileRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: laboratories_logo_destroy
      description: Set or remove the picture on the certificates.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - laboratories
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/laboratories/{id}/scope/:
    post:
      operationId: laboratories_scope_create
      description: Replace the scope of accreditation. This is a quality manager's
        to do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - laboratories
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScopeRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/log-imports/:
    get:
      operationId: log_imports_list
      description: Loggers' files. Upload them; poll while `status` is reading; PATCH
        what must change; confirm; poll until done.
      parameters:
      - in: query
        name: characterisation
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 0ac9c7041c30a519
          enum:
          - blocked
          - done
          - filling
          - reading
          - ready
        description: |-
          * `reading` - Reading
          * `ready` - Ready
          * `blocked` - Blocked
          * `filling` - Filling
          * `done` - Done
      tags:
      - log-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLogImportList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/log-imports/{id}/:
    get:
      operationId: log_imports_retrieve
      description: Loggers' files. Upload them; poll while `status` is reading; PATCH
        what must change; confirm; poll until done.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - log-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: log_imports_partial_update
      description: Loggers' files. Upload them; poll while `status` is reading; PATCH
        what must change; confirm; poll until done.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - log-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLogImportRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/log-imports/{id}/confirm/:
    post:
      operationId: log_imports_confirm_create
      description: Fills every chosen window, or none.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - log-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/log-imports/upload/:
    post:
      operationId: log_imports_upload_create
      description: Starts an import into a session or a characterisation. The files
        are read in the background.
      tags:
      - log-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LogUploadRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LogImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/observations/:
    get:
      operationId: observations_list
      description: A thermometer's own tests, as observed. Without a point, one holds
        for the whole session.
      parameters:
      - in: query
        name: channel
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      tags:
      - observations
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedObservationList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: observations_create
      description: A thermometer's own tests, as observed. Without a point, one holds
        for the whole session.
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ObservationRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/observations/{id}/:
    get:
      operationId: observations_retrieve
      description: A thermometer's own tests, as observed. Without a point, one holds
        for the whole session.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - observations
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: observations_partial_update
      description: A thermometer's own tests, as observed. Without a point, one holds
        for the whole session.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedObservationRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Observation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/observations/{id}/remove/:
    post:
      operationId: observations_remove_create
      description: Only the audit trail keeps it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - observations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/:
    get:
      operationId: orders_list
      description: One instrument's visit. It is made when the instrument joins a
        session.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: instrument
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 60bbe7578045fff6
          enum:
          - cancelled
          - certified
          - in_review
          - open
          - rejected
        description: |-
          * `open` - Open
          * `in_review` - In review
          * `certified` - Certified
          * `rejected` - Rejected, not calibrated
          * `cancelled` - Cancelled
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrderList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/:
    get:
      operationId: orders_retrieve
      description: One instrument's visit. It is made when the instrument joins a
        session.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: orders_partial_update
      description: One instrument's visit. It is made when the instrument joins a
        session.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedOrderRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/budgets/{number}/monte-carlo/:
    get:
      operationId: orders_budgets_monte_carlo_retrieve
      description: A seeded check of the budget at this place in `points`, counted
        from 1, as deviations from the result.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MonteCarloResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/reject/:
    post:
      operationId: orders_reject_create
      description: The instrument ends as rejected, not calibrated.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/reopen/:
    post:
      operationId: orders_reopen_create
      description: Takes a rejection back.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/results/:
    get:
      operationId: orders_results_retrieve
      description: Poll until `state` is no longer `calculating`. Stale results are
        not shown.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResults'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/{id}/workbook/:
    get:
      operationId: orders_workbook_retrieve
      description: Results, budgets and curves as a spreadsheet.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/orders/export/:
    get:
      operationId: orders_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: instrument
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 60bbe7578045fff6
          enum:
          - cancelled
          - certified
          - in_review
          - open
          - rejected
        description: |-
          * `open` - Open
          * `in_review` - In review
          * `certified` - Certified
          * `rejected` - Rejected, not calibrated
          * `cancelled` - Cancelled
      tags:
      - orders
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/:
    get:
      operationId: points_list
      description: A session's temperatures. By default a point is measured today,
        by the caller.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: is_discarded
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: stage
        schema:
          type: string
          x-spec-enum-id: 756cf189234173e3
          enum:
          - as_found
          - as_left
        description: |-
          * `as_found` - As found
          * `as_left` - As left, after an adjustment or repair
      tags:
      - points
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPointList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: points_create
      description: A session's temperatures. By default a point is measured today,
        by the caller.
      tags:
      - points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PointRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Point'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/{id}/:
    get:
      operationId: points_retrieve
      description: A session's temperatures. By default a point is measured today,
        by the caller.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Point'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: points_partial_update
      description: A session's temperatures. By default a point is measured today,
        by the caller.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPointRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Point'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/{id}/columns/:
    get:
      operationId: points_columns_retrieve
      description: 'The run sheet: one series of readings is wanted for each column,
        and a cycle reads them in this order.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Columns'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/{id}/discard/:
    post:
      operationId: points_discard_create
      description: The point and its readings stay on record, and count for nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Point'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/{id}/measured-orders/:
    post:
      operationId: points_measured_orders_create
      description: Name the orders that are measured here; the session's others are
        left out.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MeasuredOrdersRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Point'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/points/{id}/readings/:
    post:
      operationId: points_readings_create
      description: Each value has its cycle, so a batch that is sent twice is recorded
        once.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReadingsRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Recorded'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/:
    get:
      operationId: procedures_list
      description: How to measure, evaluate and report. Changing an approved one answers
        with its next version.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: cf2be53299f37521
          enum:
          - approved
          - draft
          - retired
          - superseded
        description: |-
          * `draft` - Draft
          * `approved` - Approved
          * `superseded` - Superseded
          * `retired` - Retired
      tags:
      - procedures
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProcedureList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: procedures_create
      description: How to measure, evaluate and report. Changing an approved one answers
        with its next version.
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProcedureRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/{id}/:
    get:
      operationId: procedures_retrieve
      description: How to measure, evaluate and report. Changing an approved one answers
        with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: procedures_partial_update
      description: How to measure, evaluate and report. Changing an approved one answers
        with its next version.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProcedureRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/{id}/approve/:
    post:
      operationId: procedures_approve_create
      description: Makes a draft count, and supersedes the version before it. This
        is a quality manager's to do.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/{id}/retire/:
    post:
      operationId: procedures_retire_create
      description: It stays on record, and can no longer be used.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/{id}/technicians/:
    get:
      operationId: procedures_technicians_retrieve
      description: Who is authorised for it, in all its versions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Roster'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: procedures_technicians_create
      description: Who is authorised for it, in all its versions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RosterRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Roster'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/procedures/export/:
    get:
      operationId: procedures_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: name
        schema:
          type: string
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: cf2be53299f37521
          enum:
          - approved
          - draft
          - retired
          - superseded
        description: |-
          * `draft` - Draft
          * `approved` - Approved
          * `superseded` - Superseded
          * `retired` - Retired
      tags:
      - procedures
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/readings/:
    get:
      operationId: readings_list
      description: Every reading, also those replaced or excluded. Record them at
        their point.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: instrument
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: point
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: session
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 3d0631065b40f786
          enum:
          - current
          - excluded
          - replaced
        description: |-
          * `current` - Current
          * `replaced` - Replaced
          * `excluded` - Excluded
      tags:
      - readings
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReadingList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/readings/{id}/:
    get:
      operationId: readings_retrieve
      description: Every reading, also those replaced or excluded. Record them at
        their point.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - readings
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reading'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/readings/{id}/exclude/:
    post:
      operationId: readings_exclude_create
      description: It stays on record, and counts for nothing. Sending it again with
        a reason brings it back.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - readings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reading'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/seals/:
    get:
      operationId: seals_list
      description: The keys that have sealed the laboratory's PDFs, without their
        secret. The first in the list is in use.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      tags:
      - seals
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSealList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/seals/{id}/:
    get:
      operationId: seals_retrieve
      description: The keys that have sealed the laboratory's PDFs, without their
        secret. The first in the list is in use.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - seals
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/seals/generate/:
    post:
      operationId: seals_generate_create
      description: Seal from now on with a new, self-signed key.
      tags:
      - seals
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/seals/install/:
    post:
      operationId: seals_install_create
      description: Seal from now on with the key in this PKCS#12 file.
      tags:
      - seals
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SealFileRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Seal'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/:
    get:
      operationId: sessions_list
      description: Runs. Each instrument that joins one gets an order, which holds
        its results.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: procedure
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f2df849aa1fe9220
          enum:
          - cancelled
          - closed
          - in_review
          - open
        description: |-
          * `open` - Open
          * `in_review` - In review
          * `closed` - Closed
          * `cancelled` - Cancelled
      tags:
      - sessions
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSessionList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: sessions_create
      description: Runs. Each instrument that joins one gets an order, which holds
        its results.
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SessionRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/{id}/:
    get:
      operationId: sessions_retrieve
      description: Runs. Each instrument that joins one gets an order, which holds
        its results.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: sessions_partial_update
      description: Runs. Each instrument that joins one gets an order, which holds
        its results.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSessionRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/{id}/add-instruments/:
    post:
      operationId: sessions_add_instruments_create
      description: One that has an open order continues it, so that one certificate
        covers both sessions.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddInstrumentsRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/{id}/calculate/:
    post:
      operationId: sessions_calculate_create
      description: Changes within a session do this by themselves. Ask for it when
        a changed record has made results stale.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/{id}/cancel/:
    post:
      operationId: sessions_cancel_create
      description: The session stays on record, and its points count for nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/{id}/remove-instrument/:
    post:
      operationId: sessions_remove_instrument_create
      description: Takes an instrument out of the session.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RemoveInstrumentRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Session'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/export/:
    get:
      operationId: sessions_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: procedure
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: f2df849aa1fe9220
          enum:
          - cancelled
          - closed
          - in_review
          - open
        description: |-
          * `open` - Open
          * `in_review` - In review
          * `closed` - Closed
          * `cancelled` - Cancelled
      tags:
      - sessions
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sessions/repeat/:
    post:
      operationId: sessions_repeat_create
      description: Start a session with the procedure, points and equipment of the
        instrument's last certificate.
      tags:
      - sessions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RepeatRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Repeated'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/:
    get:
      operationId: sheet_imports_list
      description: Moving in. Upload a sheet; poll while `status` is reading; PATCH
        until it is ready; confirm; poll until done.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - in: query
        name: holds
        schema:
          type: string
          x-spec-enum-id: 5411e29a1f90a7e4
          enum:
          - customers
          - histories
          - instruments
          - sources
          - standards
        description: |-
          * `customers` - Customers
          * `instruments` - Instruments
          * `standards` - Standards
          * `sources` - Sources
          * `histories` - Standards' certificates
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 90cb9c945705b317
          enum:
          - blocked
          - done
          - reading
          - ready
          - running
        description: |-
          * `reading` - Reading
          * `blocked` - Blocked
          * `ready` - Ready
          * `running` - Running
          * `done` - Done
      tags:
      - sheet-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSheetImportList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/{id}/:
    get:
      operationId: sheet_imports_retrieve
      description: Moving in. Upload a sheet; poll while `status` is reading; PATCH
        until it is ready; confirm; poll until done.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sheet-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: sheet_imports_partial_update
      description: Moving in. Upload a sheet; poll while `status` is reading; PATCH
        until it is ready; confirm; poll until done.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sheet-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSheetImportRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/{id}/approve/:
    post:
      operationId: sheet_imports_approve_create
      description: Approves all its draft calibration records, or none.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sheet-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/{id}/confirm/:
    post:
      operationId: sheet_imports_confirm_create
      description: Imports every row as the preview shows, or none.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - sheet-imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SheetConfirmationRequest'
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/export/:
    get:
      operationId: sheet_imports_export_retrieve
      description: All that the filters choose, as a spreadsheet.
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: holds
        schema:
          type: string
          x-spec-enum-id: 5411e29a1f90a7e4
          enum:
          - customers
          - histories
          - instruments
          - sources
          - standards
        description: |-
          * `customers` - Customers
          * `instruments` - Instruments
          * `standards` - Standards
          * `sources` - Sources
          * `histories` - Standards' certificates
      - in: query
        name: q
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 90cb9c945705b317
          enum:
          - blocked
          - done
          - reading
          - ready
          - running
        description: |-
          * `reading` - Reading
          * `blocked` - Blocked
          * `ready` - Ready
          * `running` - Running
          * `done` - Done
      tags:
      - sheet-imports
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/sheet-imports/upload/:
    post:
      operationId: sheet_imports_upload_create
      description: Starts an import. The sheet is read in the background.
      tags:
      - sheet-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SheetUploadRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetImport'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your API tokens; an administrator sees everyone's. A token cannot
        make another.
      parameters:
      - name: cursor
        required: false
        in: query
        description: As `next` sets it.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: From 1 to 500; 50 by default.
        schema:
          type: integer
      tags:
      - tokens
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Your API tokens; an administrator sees everyone's. A token cannot
        make another.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke_create
      description: It stops working at once, for good.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tolerance-classes/:
    get:
      operationId: tolerance_classes_list
      description: Ready-made limits, to copy into a procedure's or an order's `tolerance`.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
        description: As `next` sets it.
      - in: query
        name: page_size
        schema:
          type: integer
        description: From 1 to 500; 50 by default.
      tags:
      - tolerance-classes
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ToleranceClassList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/budget/:
    post:
      operationId: tools_budget_create
      description: Combine components as JCGM 100 does.
      tags:
      - tools
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BudgetToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BudgetResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/convert/:
    post:
      operationId: tools_convert_create
      description: Temperatures in °C to signals, or signals to temperatures.
      tags:
      - tools
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConvertToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Conversion'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/decision/:
    post:
      operationId: tools_decision_create
      description: Judge a value against limits. The guard band is in multiples of
        U.
      tags:
      - tools
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecisionToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DecisionResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/fit/:
    post:
      operationId: tools_fit_create
      description: Fit a characteristic to points. Residuals are in K.
      tags:
      - tools
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FitToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FitResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/plan/:
    post:
      operationId: tools_plan_create
      description: The budgets that a procedure and equipment would give today, before
        anything is measured.
      tags:
      - tools
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Forecasts'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tools/table/:
    post:
      operationId: tools_table_create
      description: Read a logger's file as a session's import would.
      tags:
      - tools
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/TableToolRequest'
        required: true
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TableResult'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/traceability/characterisations/{id}/report/:
    get:
      operationId: traceability_characterisations_report_retrieve
      description: A source's characterisation as a printed report.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - traceability
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/traceability/dependents/:
    get:
      operationId: traceability_dependents_retrieve
      description: The certificates and points that depended on one instrument, record
        or procedure, newest first.
      parameters:
      - in: query
        name: calibration_record
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: characterisation
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: cursor
        schema:
          type: string
        description: As `next` sets it.
      - in: query
        name: instrument
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: page_size
        schema:
          type: integer
        description: From 1 to 500; 50 by default.
      - in: query
        name: procedure
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Of the measurement.
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: Of the measurement.
      tags:
      - traceability
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DependentList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/traceability/dependents/export/:
    get:
      operationId: traceability_dependents_export_retrieve
      description: The same, as a spreadsheet.
      parameters:
      - in: query
        name: calibration_record
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: characterisation
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: format
        schema:
          enum:
          - csv
          - xlsx
          type: string
          x-spec-enum-id: b48a7dc2cc239c88
          default: csv
          minLength: 1
        description: |-
          * `csv` - csv
          * `xlsx` - xlsx
      - in: query
        name: instrument
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: procedure
        schema:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: Of the measurement.
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: Of the measurement.
      tags:
      - traceability
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/traceability/gaps/:
    get:
      operationId: traceability_gaps_retrieve
      description: Every gap in the chains of the laboratory's equipment, today.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
        description: As `next` sets it.
      - in: query
        name: page_size
        schema:
          type: integer
        description: From 1 to 500; 50 by default.
      tags:
      - traceability
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/GapList'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/traceability/instruments/{id}/:
    get:
      operationId: traceability_instruments_retrieve
      description: The chain of a standard or source.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: 'on'
        schema:
          type: string
          format: date
        description: By default today.
      tags:
      - traceability
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Chain'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/validation/:
    get:
      operationId: validation_retrieve
      description: The published cases, run anew on this installation at each request.
      tags:
      - validation
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/validation/report/:
    get:
      operationId: validation_report_retrieve
      description: The same, as a dated report.
      tags:
      - validation
      security:
      - bearer: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/BadInput'
        '401':
          $ref: '#/components/responses/NoToken'
        '403':
          $ref: '#/components/responses/NotAllowed'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/WrongState'
        '429':
          $ref: '#/components/responses/TooOften'
components:
  schemas:
    Account:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        username:
          type: string
          pattern: ^[\w.@+-]+$
          maxLength: 60
        full_name:
          type: string
          description: As it is printed on certificates.
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - technician
            - quality_manager
            - auditor
            - administrator
            type: string
            description: |-
              * `technician` - Technician
              * `quality_manager` - Quality manager
              * `auditor` - Auditor
              * `administrator` - Administrator
            x-spec-enum-id: bc397c008c466bc3
          maxItems: 4
        is_active:
          type: boolean
          title: Active
          description: An inactive account cannot sign in or use tokens.
        awaits_confirmation:
          type: boolean
          readOnly: true
          description: While true, it cannot approve or sign.
      required:
      - awaits_confirmation
      - full_name
      - id
      - roles
      - url
      - username
    AccountRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        username:
          type: string
          minLength: 1
          pattern: ^[\w.@+-]+$
          maxLength: 60
        full_name:
          type: string
          minLength: 1
          description: As it is printed on certificates.
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - technician
            - quality_manager
            - auditor
            - administrator
            type: string
            description: |-
              * `technician` - Technician
              * `quality_manager` - Quality manager
              * `auditor` - Auditor
              * `administrator` - Administrator
            x-spec-enum-id: bc397c008c466bc3
          maxItems: 4
        is_active:
          type: boolean
          title: Active
          description: An inactive account cannot sign in or use tokens.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - full_name
      - roles
      - username
    AddInstrumentsRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instruments:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          maxItems: 1000
      required:
      - instruments
    AmbientValue:
      title: AmbientValue
      description: In °C, ± K and per cent. An empty place is the laboratory.
      type: object
      properties:
        place:
          type: string
        temperature:
          type: number
        variation:
          anyOf:
          - type: number
          - type: 'null'
        humidity:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - place
      - temperature
      - variation
      - humidity
      additionalProperties: false
    AmendingRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        reason:
          type: string
          minLength: 1
        changes:
          type: string
          minLength: 1
      required:
      - changes
      - reason
    AmendmentValue:
      title: AmendmentValue
      type: object
      properties:
        number:
          type: string
        issued_on:
          type: string
          format: date
        changes:
          type: string
        reason:
          type: string
      required:
      - number
      - issued_on
      - changes
      - reason
      additionalProperties: false
    ApprovalRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        fingerprint:
          type: string
          minLength: 1
          default: ''
          description: If given, the record must still have this fingerprint.
    AskedValue:
      title: AskedValue
      type: object
      properties:
        field:
          type: string
        text:
          type: string
        choices:
          type: array
          items:
            $ref: '#/components/schemas/OptionValue'
      required:
      - field
      - text
      - choices
      additionalProperties: false
    AssignmentValue:
      title: AssignmentValue
      description: |-
        A log's channel as a run sheet's column, or for a study as the probe at a position.

        `file` is needed where the files lie side by side. `role` is its place in the session, remembered for next time.
      type: object
      properties:
        name:
          type: string
          description: The channel's name in the file.
        file:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: The id of one of the import's files.
        instrument:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: The id of an instrument.
        channel:
          type: integer
          default: 1
        visit:
          type: integer
          default: 1
        reversed:
          type: boolean
          default: false
        position:
          type: string
          default: ''
        role:
          type: string
          default: ''
      required:
      - name
      additionalProperties: false
    AuditEntry:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        sequence:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        at:
          type: string
          format: date-time
        actor:
          type:
          - string
          - 'null'
          format: uri
        actor_name:
          type: string
          maxLength: 200
        action:
          type: string
          maxLength: 60
        record_type:
          type: string
          maxLength: 40
        record_id:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
        record_label:
          type: string
        before:
          type: object
          additionalProperties: {}
        after:
          type: object
          additionalProperties: {}
        reason:
          type: string
        previous_hash:
          type: string
          maxLength: 64
        hash:
          type: string
          maxLength: 64
      required:
      - action
      - actor_name
      - after
      - at
      - before
      - hash
      - id
      - record_id
      - record_label
      - record_type
      - sequence
      - url
    BandValue:
      title: BandValue
      description: |-
        The limits of error from `lower` to `upper` °C, both included; None leaves that end open.

        `minus` and `plus` are the sizes in K of the limits below and above zero; None means no limit on that side.
        Each grows by `per_kelvin`·|t − `origin`|, and is at least `at_least_percent` of |t|.
      type: object
      properties:
        lower:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        upper:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        minus:
          anyOf:
          - type: number
          - type: 'null'
        plus:
          anyOf:
          - type: number
          - type: 'null'
        per_kelvin:
          type: number
          default: 0.0
        origin:
          type: number
          default: 0.0
        at_least_percent:
          type: number
          default: 0.0
      required:
      - minus
      - plus
      additionalProperties: false
    BudgetResult:
      type: object
      properties:
        estimate:
          type: number
          format: double
        standard_uncertainty:
          type: number
          format: double
        effective_dof:
          type:
          - number
          - 'null'
          format: double
        coverage_factor:
          type: number
          format: double
        expanded_uncertainty:
          type: number
          format: double
        attained_coverage:
          type:
          - number
          - 'null'
          format: double
        dominant_non_normal:
          type:
          - string
          - 'null'
        components:
          type: array
          items:
            $ref: '#/components/schemas/NamedComponent'
        reported:
          type: object
          additionalProperties:
            type: string
        monte_carlo:
          anyOf:
          - $ref: '#/components/schemas/MonteCarloCheckValue'
          - type: 'null'
      required:
      - attained_coverage
      - components
      - coverage_factor
      - dominant_non_normal
      - effective_dof
      - estimate
      - expanded_uncertainty
      - monte_carlo
      - reported
      - standard_uncertainty
    BudgetRow:
      type: object
      description: '`sensitivity` is that of the error, in K per `unit`; `contribution`
        is in K.'
      properties:
        value:
          type: number
          format: double
        stated_as:
          enum:
          - standard
          - expanded
          - half_width
          - full_width
          type: string
          description: |-
            * `standard` - standard
            * `expanded` - expanded
            * `half_width` - half_width
            * `full_width` - full_width
          x-spec-enum-id: ac95532d18ff400f
        distribution:
          enum:
          - normal
          - rectangular
          - triangular
          - u_shaped
          type: string
          description: |-
            * `normal` - normal
            * `rectangular` - rectangular
            * `triangular` - triangular
            * `u_shaped` - u_shaped
          x-spec-enum-id: a34834e53344a3f6
        divisor:
          type: number
          format: double
        standard_uncertainty:
          type: number
          format: double
        sensitivity:
          type: number
          format: double
        contribution:
          type: number
          format: double
        dof:
          type:
          - number
          - 'null'
          format: double
        share:
          type: number
          format: double
          description: Of the variance, as a fraction.
        term:
          type: string
        name:
          type: string
        group:
          enum:
          - reference
          - source
          - item
          type: string
          description: |-
            * `reference` - reference
            * `source` - source
            * `item` - item
          x-spec-enum-id: 9d7dd3bd7b433eb7
        evaluation:
          enum:
          - A
          - B
          type: string
          description: |-
            * `A` - A
            * `B` - B
          x-spec-enum-id: 1db84f9b93b261c8
        estimate:
          type: number
          format: double
        unit:
          type: string
        note:
          type: string
        source_url:
          type: string
          format: uri
          readOnly: true
      required:
      - contribution
      - distribution
      - divisor
      - dof
      - estimate
      - evaluation
      - group
      - name
      - note
      - sensitivity
      - share
      - source_url
      - standard_uncertainty
      - stated_as
      - term
      - unit
      - value
    BudgetToolRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        components:
          type: array
          items:
            $ref: '#/components/schemas/ComponentValue'
        correlations:
          type: array
          items:
            $ref: '#/components/schemas/CorrelationValue'
          default: []
        coverage:
          allOf:
          - $ref: '#/components/schemas/CoverageValue'
          default:
            method: student_t
            k: null
            p: 0.9545
        rounding:
          allOf:
          - $ref: '#/components/schemas/RoundingValue'
          default:
            digits: 2
            mode: nearest
        monte_carlo:
          type: boolean
          default: false
          description: Also run a seeded check with a million trials.
      required:
      - components
    CalibrationRecord:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
        issuer:
          type: string
          description: The laboratory that calibrated it.
          maxLength: 160
        accreditation:
          type: string
          title: Issuer's accreditation
          description: The body and number, such as UKAS 0175.
          maxLength: 160
        traceable_to:
          type: string
          description: The national institute that its certificate names, for the
            chain's diagram.
          maxLength: 160
        number:
          type: string
          title: Certificate number
          maxLength: 80
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
          description: |-
            Of a readout. One that measures both has a record for each.

            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated from
          description: Its lowest point, such as −40.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated to
          description: Its highest point, such as 420.
        margin:
          type:
          - number
          - 'null'
          format: double
          description: How far beyond that range a reading may lie. Empty means 0.5
            K, or nothing for a readout.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        points:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          description: '[temperature, signal] pairs, to which `fit_model` fits the
            characteristic.'
        fit_model:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        assigned_value:
          type:
          - number
          - 'null'
          format: double
          description: Such as 100.00021 Ω, or 29.7646 °C.
        intervention:
          enum:
          - none
          - adjusted
          - repaired
          type: string
          description: |-
            * `none` - Left as it was
            * `adjusted` - Adjusted
            * `repaired` - Repaired: its history starts anew
          x-spec-enum-id: 17e7b028b969fd20
          title: At this calibration it was
        as_found:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
          description: The characteristic before an `intervention`.
        as_found_value:
          type:
          - number
          - 'null'
          format: double
          title: Value as found
          description: Before it was altered, such as 100.0013.
        covers_interpolation:
          type: boolean
          title: The certificate's uncertainty also holds between its points
        current:
          type:
          - number
          - 'null'
          format: double
          title: Measuring current (mA)
          description: At which it was calibrated, such as 1; 0 if the results are
            reduced to zero current.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        all_figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
          readOnly: true
          description: With what follows from a fit's residuals.
        notes:
          type: string
          maxLength: 4000
        certificate:
          type:
          - string
          - 'null'
          readOnly: true
          description: Where this laboratory calibrated the standard itself.
        scan:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        status:
          enum:
          - draft
          - approved
          - superseded
          - retired
          type: string
          description: |-
            * `draft` - Draft
            * `approved` - Approved
            * `superseded` - Superseded
            * `retired` - Retired
          x-spec-enum-id: cf2be53299f37521
          readOnly: true
        version:
          type: integer
          readOnly: true
        supersedes:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_by:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        fingerprint:
          type: string
          description: Changes whenever the record does.
          readOnly: true
      required:
      - all_figures
      - approved_at
      - approved_by
      - certificate
      - fingerprint
      - id
      - instrument
      - issuer
      - measured_on
      - number
      - scan
      - status
      - supersedes
      - url
      - version
    CalibrationRecordRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        issuer:
          type: string
          minLength: 1
          description: The laboratory that calibrated it.
          maxLength: 160
        accreditation:
          type: string
          title: Issuer's accreditation
          description: The body and number, such as UKAS 0175.
          maxLength: 160
        traceable_to:
          type: string
          description: The national institute that its certificate names, for the
            chain's diagram.
          maxLength: 160
        number:
          type: string
          minLength: 1
          title: Certificate number
          maxLength: 80
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
          description: |-
            Of a readout. One that measures both has a record for each.

            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated from
          description: Its lowest point, such as −40.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated to
          description: Its highest point, such as 420.
        margin:
          type:
          - number
          - 'null'
          format: double
          description: How far beyond that range a reading may lie. Empty means 0.5
            K, or nothing for a readout.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        points:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          description: '[temperature, signal] pairs, to which `fit_model` fits the
            characteristic.'
        fit_model:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        assigned_value:
          type:
          - number
          - 'null'
          format: double
          description: Such as 100.00021 Ω, or 29.7646 °C.
        intervention:
          enum:
          - none
          - adjusted
          - repaired
          type: string
          description: |-
            * `none` - Left as it was
            * `adjusted` - Adjusted
            * `repaired` - Repaired: its history starts anew
          x-spec-enum-id: 17e7b028b969fd20
          title: At this calibration it was
        as_found:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
          description: The characteristic before an `intervention`.
        as_found_value:
          type:
          - number
          - 'null'
          format: double
          title: Value as found
          description: Before it was altered, such as 100.0013.
        covers_interpolation:
          type: boolean
          title: The certificate's uncertainty also holds between its points
        current:
          type:
          - number
          - 'null'
          format: double
          title: Measuring current (mA)
          description: At which it was calibrated, such as 1; 0 if the results are
            reduced to zero current.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - instrument
      - issuer
      - measured_on
      - number
    CallendarVanDusenModelValue:
      title: CallendarVanDusenModelValue
      description: R₀, A and B; also C, given four distinct points of which one is
        clearly below 0 °C.
      type: object
      properties:
        kind:
          enum:
          - callendar_van_dusen
      required:
      - kind
      additionalProperties: false
    CallendarVanDusenValue:
      title: CallendarVanDusenValue
      type: object
      properties:
        kind:
          enum:
          - callendar_van_dusen
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        r0:
          type: number
        a:
          type: number
        b:
          type: number
        c:
          type: number
          default: 0.0
      required:
      - kind
      - r0
      - a
      - b
      additionalProperties: false
    CapabilityValue:
      title: CapabilityValue
      description: The expanded uncertainty `value` + `per_kelvin`·|t|, in K, from
        `lower` to `upper` °C.
      type: object
      properties:
        lower:
          type: number
        upper:
          type: number
        value:
          type: number
        per_kelvin:
          type: number
          default: 0.0
        kind:
          anyOf:
          - enum:
            - bath
            - bridge
            - chamber
            - dial
            - digital
            - dry_block
            - fixed_point
            - furnace
            - glass
            - glass_maximum
            - glass_minimum
            - ice_point
            - logger
            - prt
            - readout
            - resistor
            - sprt
            - thermistor
            - thermocouple
            - thermograph
          - type: 'null'
          default: null
      required:
      - lower
      - upper
      - value
      additionalProperties: false
    Certificate:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        number:
          type:
          - string
          - 'null'
          readOnly: true
        status:
          enum:
          - draft
          - in_review
          - signed
          - issued
          - superseded
          - withdrawn
          type: string
          description: |-
            * `draft` - Draft
            * `in_review` - In review
            * `signed` - Signed
            * `issued` - Issued
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: c45e96680adc214b
          default: draft
        order:
          type: string
          format: uri
        serial_number:
          type: string
          maxLength: 80
        asset_number:
          type: string
          maxLength: 40
        customer_name:
          type: string
          maxLength: 160
        measured_on:
          type: string
          format: date
        fingerprint:
          type: string
          maxLength: 64
        submitted_by:
          type: string
          format: uri
        submitted_at:
          type: string
          format: date-time
        justification:
          type: string
          description: Why the warnings were accepted.
        comment:
          type: string
          description: Why it was returned.
        signed_by:
          type:
          - string
          - 'null'
          format: uri
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        issued_at:
          type:
          - string
          - 'null'
          format: date-time
        amends:
          type:
          - string
          - 'null'
          format: uri
        changes:
          type: string
          description: What an amendment changes.
        amendment_reason:
          type: string
        withdrawn_at:
          type:
          - string
          - 'null'
          format: date-time
        withdrawal_reason:
          type: string
          readOnly: true
        pdf_url:
          type:
          - string
          - 'null'
          readOnly: true
        dcc_url:
          type:
          - string
          - 'null'
          readOnly: true
        verify_url:
          type:
          - string
          - 'null'
          readOnly: true
        traceability_url:
          type: string
          format: uri
          readOnly: true
        facts:
          $ref: '#/components/schemas/FactsValue'
        reporting:
          $ref: '#/components/schemas/ReportingValue'
        points:
          type: array
          items:
            $ref: '#/components/schemas/PointResult'
        curves:
          type: array
          items:
            $ref: '#/components/schemas/CurveValue'
        warnings:
          type: array
          items:
            type: string
      required:
      - curves
      - dcc_url
      - facts
      - fingerprint
      - id
      - measured_on
      - number
      - order
      - pdf_url
      - points
      - reporting
      - submitted_at
      - submitted_by
      - traceability_url
      - url
      - verify_url
      - warnings
      - withdrawal_reason
    CertificateSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        number:
          type:
          - string
          - 'null'
          readOnly: true
        status:
          enum:
          - draft
          - in_review
          - signed
          - issued
          - superseded
          - withdrawn
          type: string
          description: |-
            * `draft` - Draft
            * `in_review` - In review
            * `signed` - Signed
            * `issued` - Issued
            * `superseded` - Superseded
            * `withdrawn` - Withdrawn
          x-spec-enum-id: c45e96680adc214b
          default: draft
        order:
          type: string
          format: uri
        serial_number:
          type: string
          maxLength: 80
        asset_number:
          type: string
          maxLength: 40
        customer_name:
          type: string
          maxLength: 160
        measured_on:
          type: string
          format: date
        fingerprint:
          type: string
          maxLength: 64
        submitted_by:
          type: string
          format: uri
        submitted_at:
          type: string
          format: date-time
        justification:
          type: string
          description: Why the warnings were accepted.
        comment:
          type: string
          description: Why it was returned.
        signed_by:
          type:
          - string
          - 'null'
          format: uri
        signed_at:
          type:
          - string
          - 'null'
          format: date-time
        issued_at:
          type:
          - string
          - 'null'
          format: date-time
        amends:
          type:
          - string
          - 'null'
          format: uri
        changes:
          type: string
          description: What an amendment changes.
        amendment_reason:
          type: string
        withdrawn_at:
          type:
          - string
          - 'null'
          format: date-time
        withdrawal_reason:
          type: string
          readOnly: true
        pdf_url:
          type:
          - string
          - 'null'
          readOnly: true
        dcc_url:
          type:
          - string
          - 'null'
          readOnly: true
        verify_url:
          type:
          - string
          - 'null'
          readOnly: true
        traceability_url:
          type: string
          format: uri
          readOnly: true
      required:
      - dcc_url
      - fingerprint
      - id
      - measured_on
      - number
      - order
      - pdf_url
      - submitted_at
      - submitted_by
      - traceability_url
      - url
      - verify_url
      - withdrawal_reason
    Certificates:
      type: object
      properties:
        certificates:
          type: array
          items:
            $ref: '#/components/schemas/CertificateSummary'
      required:
      - certificates
    Chain:
      type: object
      properties:
        links:
          type: array
          items:
            $ref: '#/components/schemas/Link'
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
      required:
      - gaps
      - links
    ChannelSeenValue:
      title: ChannelSeenValue
      type: object
      properties:
        name:
          type: string
        unit:
          anyOf:
          - type: string
          - type: 'null'
        count:
          type: integer
        mean:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - name
      - unit
      - count
      - mean
      additionalProperties: false
    Characterisation:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
        configuration:
          type: string
          description: The insert, fluid or block, such as “Silicone oil”. Leave it
            empty if there is only one.
          maxLength: 80
        basis:
          type: string
          description: Where the figures come from, such as “Maker's data sheet”.
          maxLength: 200
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        range_lower:
          type: number
          format: double
          title: Holds from (°C)
          description: Such as −30; 0 for an ice point.
        range_upper:
          type: number
          format: double
          title: Holds to (°C)
          description: Such as 150; 0 for an ice point.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        runs:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/StabilityValue'
            - $ref: '#/components/schemas/UniformityValue'
            - $ref: '#/components/schemas/LoadingValue'
            - $ref: '#/components/schemas/SourceHysteresisValue'
            discriminator:
              propertyName: kind
              mapping:
                stability: '#/components/schemas/StabilityValue'
                uniformity: '#/components/schemas/UniformityValue'
                loading: '#/components/schemas/LoadingValue'
                source_hysteresis: '#/components/schemas/SourceHysteresisValue'
        probes:
          type: array
          items:
            type: string
            format: uri
          maxItems: 100
        all_figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
          readOnly: true
          description: With those that follow from the runs.
        shortcomings:
          type: array
          items:
            type: string
          readOnly: true
        notes:
          type: string
          maxLength: 4000
        report_url:
          type: string
          format: uri
          readOnly: true
        status:
          enum:
          - draft
          - approved
          - superseded
          - retired
          type: string
          description: |-
            * `draft` - Draft
            * `approved` - Approved
            * `superseded` - Superseded
            * `retired` - Retired
          x-spec-enum-id: cf2be53299f37521
          readOnly: true
        version:
          type: integer
          readOnly: true
        supersedes:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_by:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        fingerprint:
          type: string
          description: Changes whenever the record does.
          readOnly: true
      required:
      - all_figures
      - approved_at
      - approved_by
      - basis
      - fingerprint
      - id
      - instrument
      - measured_on
      - range_lower
      - range_upper
      - report_url
      - shortcomings
      - status
      - supersedes
      - url
      - version
    CharacterisationRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        configuration:
          type: string
          description: The insert, fluid or block, such as “Silicone oil”. Leave it
            empty if there is only one.
          maxLength: 80
        basis:
          type: string
          minLength: 1
          description: Where the figures come from, such as “Maker's data sheet”.
          maxLength: 200
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        range_lower:
          type: number
          format: double
          title: Holds from (°C)
          description: Such as −30; 0 for an ice point.
        range_upper:
          type: number
          format: double
          title: Holds to (°C)
          description: Such as 150; 0 for an ice point.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        runs:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/StabilityValue'
            - $ref: '#/components/schemas/UniformityValue'
            - $ref: '#/components/schemas/LoadingValue'
            - $ref: '#/components/schemas/SourceHysteresisValue'
            discriminator:
              propertyName: kind
              mapping:
                stability: '#/components/schemas/StabilityValue'
                uniformity: '#/components/schemas/UniformityValue'
                loading: '#/components/schemas/LoadingValue'
                source_hysteresis: '#/components/schemas/SourceHysteresisValue'
        probes:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          maxItems: 100
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - basis
      - instrument
      - measured_on
      - range_lower
      - range_upper
    ClientValue:
      title: ClientValue
      type: object
      properties:
        name:
          type: string
        address:
          type: string
      required:
      - name
      - address
      additionalProperties: false
    Column:
      type: object
      properties:
        instrument:
          type: string
          format: uri
        channel:
          type: integer
        visit:
          type: integer
        reversed:
          type: boolean
        side:
          enum:
          - reference
          - item
          type: string
          description: |-
            * `reference` - reference
            * `item` - item
          x-spec-enum-id: b58c3d7da4d4ea72
        unit:
          type: string
          description: That of its readings.
      required:
      - channel
      - instrument
      - reversed
      - side
      - unit
      - visit
    Columns:
      type: object
      properties:
        columns:
          type: array
          items:
            $ref: '#/components/schemas/Column'
      required:
      - columns
    Comparison:
      type: object
      properties:
        changes:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: '[at, change]'
        is_beyond_limit:
          type: boolean
        remarks:
          type: array
          items:
            type: string
      required:
      - changes
      - is_beyond_limit
      - remarks
    ComponentValue:
      title: ComponentValue
      description: One row of a budget. `value` and `estimate` are in the row's own
        unit, which `sensitivity` converts.
      type: object
      properties:
        name:
          type: string
        value:
          type: number
        stated_as:
          enum:
          - expanded
          - full_width
          - half_width
          - standard
        distribution:
          enum:
          - normal
          - rectangular
          - triangular
          - u_shaped
        coverage_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        estimate:
          type: number
          default: 0.0
        sensitivity:
          type: number
          default: 1.0
        dof:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - name
      - value
      - stated_as
      - distribution
      additionalProperties: false
    ConformityValue:
      title: ConformityValue
      description: The limits of the error are text, in the reporting unit.
      type: object
      properties:
        lower:
          anyOf:
          - type: string
          - type: 'null'
        upper:
          anyOf:
          - type: string
          - type: 'null'
        verdict:
          enum:
          - conditional_fail
          - conditional_pass
          - fail
          - pass
        probability_of_conformity:
          type: number
        uncertainty_ratio:
          anyOf:
          - type: number
          - type: 'null'
      required:
      - lower
      - upper
      - verdict
      - probability_of_conformity
      - uncertainty_ratio
      additionalProperties: false
    Conversion:
      type: object
      properties:
        temperatures:
          type: array
          items:
            type: number
            format: double
        signals:
          type: array
          items:
            type: number
            format: double
        slopes:
          type: array
          items:
            type: number
            format: double
        unit:
          type: string
        warnings:
          type: array
          items:
            type: string
      required:
      - signals
      - slopes
      - temperatures
      - unit
      - warnings
    ConvertToolRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        temperatures:
          type: array
          items:
            type: number
            format: double
          maxItems: 20000
        signals:
          type: array
          items:
            type: number
            format: double
          maxItems: 20000
      required:
      - characteristic
    CorrectionPolynomialModelValue:
      title: CorrectionPolynomialModelValue
      description: The corrections are fitted against the indications, as in JCGM
        100, H.3.
      type: object
      properties:
        kind:
          enum:
          - correction_polynomial
        degree:
          type: integer
      required:
      - kind
      - degree
      additionalProperties: false
    CorrectionPolynomialValue:
      title: CorrectionPolynomialValue
      type: object
      properties:
        kind:
          enum:
          - correction_polynomial
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        coefficients:
          type: array
          items:
            type: number
      required:
      - kind
      - coefficients
      additionalProperties: false
    CorrectionTableValue:
      title: CorrectionTableValue
      description: |-
        Straight lines between `points` of (indication, value); a single point is a constant.

        The end segments continue beyond `span`: the caller decides how far beyond is acceptable.
      type: object
      properties:
        kind:
          enum:
          - correction_table
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        holds:
          enum:
          - corrections
          - errors
        points:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
      required:
      - kind
      - holds
      - points
      additionalProperties: false
    CorrelationValue:
      title: CorrelationValue
      type: object
      properties:
        between:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: string
        r:
          type: number
      required:
      - between
      - r
      additionalProperties: false
    CoverageValue:
      title: CoverageValue
      description: '`k` counts for the method "fixed", and `p` for the other two.'
      type: object
      properties:
        method:
          enum:
          - distribution
          - fixed
          - student_t
          default: student_t
        k:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        p:
          type: number
          default: 0.9545
          description: A fraction, such as 0.95.
      required: []
      additionalProperties: false
    CurveRowValue:
      title: CurveRowValue
      description: '`slope` is signal per kelvin, and `standard_uncertainty` is in
        K.'
      type: object
      properties:
        temperature:
          type: number
        signal:
          type: number
        slope:
          type: number
        standard_uncertainty:
          type: number
      required:
      - temperature
      - signal
      - slope
      - standard_uncertainty
      additionalProperties: false
    CurveValue:
      title: CurveValue
      description: A characteristic fitted to one channel's points.
      type: object
      properties:
        channel:
          type: integer
        stage:
          enum:
          - as_found
          - as_left
        fit:
          $ref: '#/components/schemas/FitValue'
        coverage_factor:
          type: number
        table:
          type: array
          items:
            $ref: '#/components/schemas/CurveRowValue'
      required:
      - channel
      - stage
      - fit
      - coverage_factor
      - table
      additionalProperties: false
    Customer:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        name:
          type: string
          maxLength: 160
        address:
          type: string
          description: As it is printed on certificates.
          maxLength: 400
        contact:
          type: string
          title: Contact person
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - de
          - fr
          - es
          - ''
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
          title: Language of certificates
        decision_rule:
          anyOf:
          - $ref: '#/components/schemas/DecisionRuleValue'
          - type: 'null'
        prints_due_dates:
          type: boolean
          title: The customer has agreed to due dates on certificates and labels
      required:
      - id
      - name
      - url
    CustomerRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 160
        address:
          type: string
          description: As it is printed on certificates.
          maxLength: 400
        contact:
          type: string
          title: Contact person
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - de
          - fr
          - es
          - ''
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
          title: Language of certificates
        decision_rule:
          anyOf:
          - $ref: '#/components/schemas/DecisionRuleValue'
          - type: 'null'
        prints_due_dates:
          type: boolean
          title: The customer has agreed to due dates on certificates and labels
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - name
    DccImportRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        file:
          type: string
          format: binary
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: The standard whose certificate it is.
        channel:
          type: integer
          minimum: 1
        valid_until:
          type: string
          format: date
        serial_differs:
          type: boolean
          default: false
          description: Confirms that it is this standard's all the same.
      required:
      - file
      - instrument
    DecisionResult:
      type: object
      properties:
        verdict:
          enum:
          - pass
          - conditional_pass
          - conditional_fail
          - fail
          type: string
          description: |-
            * `pass` - pass
            * `conditional_pass` - conditional_pass
            * `conditional_fail` - conditional_fail
            * `fail` - fail
          x-spec-enum-id: 8bed4f721b4ed250
        probability_of_conformity:
          type: number
          format: double
        uncertainty_ratio:
          type:
          - number
          - 'null'
          format: double
      required:
      - probability_of_conformity
      - uncertainty_ratio
      - verdict
    DecisionRuleValue:
      title: DecisionRuleValue
      description: '`guard_band` is r in w = r·U, where U is the expanded uncertainty.'
      type: object
      properties:
        guard_band:
          type: number
          default: 0.0
          description: In multiples of U.
        binary:
          type: boolean
          default: true
      required: []
      additionalProperties: false
    DecisionToolRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        value:
          type: number
          format: double
        standard_uncertainty:
          type: number
          format: double
        coverage_factor:
          type: number
          format: double
          default: 2.0
        lower:
          type:
          - number
          - 'null'
          format: double
        upper:
          type:
          - number
          - 'null'
          format: double
        guard_band:
          type: number
          format: double
          default: 0.0
        binary:
          type: boolean
          default: true
      required:
      - standard_uncertainty
      - value
    Dependent:
      type: object
      properties:
        certificate:
          type: string
          format: uri
        number:
          type:
          - string
          - 'null'
        status:
          type: string
        level:
          type: integer
          description: 1 where it used the subject itself, 2 through one working standard.
        through:
          type: string
          format: uri
          description: The record by which it depends on the subject.
        nominals:
          type: array
          items:
            type: number
            format: double
      required:
      - certificate
      - level
      - nominals
      - number
      - status
      - through
    DependentList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Dependent'
        next:
          type:
          - string
          - 'null'
          format: uri
      required:
      - next
      - results
    DescribedValue:
      title: DescribedValue
      type: object
      properties:
        name:
          type: string
        version:
          type: integer
        description:
          type: string
      required:
      - name
      - version
      - description
      additionalProperties: false
    Doubt:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
        last_good_on:
          type: string
          format: date
        found_on:
          type: string
          format: date
        finding:
          type: string
        failed_check:
          type:
          - string
          - 'null'
          format: uri
        failed_record:
          type:
          - string
          - 'null'
          format: uri
        status:
          enum:
          - undecided
          - decided
          type: string
          description: |-
            * `undecided` - undecided
            * `decided` - decided
          x-spec-enum-id: b71753b6954d5cae
          readOnly: true
        decision:
          type: string
        decided_by:
          type:
          - string
          - 'null'
          format: uri
        decided_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - finding
      - found_on
      - id
      - instrument
      - last_good_on
      - status
      - url
    DoubtDecisionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        decision:
          type: string
          minLength: 1
      required:
      - decision
    Drift:
      type: object
      properties:
        quantities:
          type: array
          items:
            $ref: '#/components/schemas/Outlook'
      required:
      - quantities
    DriftRow:
      type: object
      properties:
        at:
          type: number
          format: double
        largest_change:
          type:
          - number
          - 'null'
          format: double
        yearly_trend:
          type:
          - number
          - 'null'
          format: double
        term:
          type:
          - number
          - 'null'
          format: double
        correction:
          type:
          - number
          - 'null'
          format: double
        limit:
          type:
          - number
          - 'null'
          format: double
        reaches_limit_on:
          type:
          - string
          - 'null'
          format: date
      required:
      - at
      - correction
      - largest_change
      - limit
      - reaches_limit_on
      - term
      - yearly_trend
    Due:
      type: object
      properties:
        instrument:
          type: string
          format: uri
          readOnly: true
        what:
          type: string
        valid_until:
          type: string
          format: date
        is_expired:
          type: boolean
      required:
      - instrument
      - is_expired
      - valid_until
      - what
    DueList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Due'
        next:
          type:
          - string
          - 'null'
          format: uri
      required:
      - next
      - results
    EmergentStemValue:
      title: EmergentStemValue
      description: Scale degrees of column above the bath, its mean temperature in
        °C, and how well that is known, as ± K.
      type: object
      properties:
        kind:
          enum:
          - emergent_stem
        emergent_degrees:
          type: number
        stem_temperature:
          type: number
        half_width:
          type: number
      required:
      - kind
      - emergent_degrees
      - stem_temperature
      - half_width
      additionalProperties: false
    Erratum:
      type: object
      properties:
        publication:
          type: string
        subject:
          type: string
        explanation:
          type: string
      required:
      - explanation
      - publication
      - subject
    Event:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
        kind:
          enum:
          - note
          - moved
          - sent_out
          - came_back
          - maintained
          - damaged
          - active
          - quarantined
          - retired
          type: string
          description: |-
            * `note` - Note
            * `moved` - Moved
            * `sent_out` - Sent out
            * `came_back` - Came back
            * `maintained` - Maintained
            * `damaged` - Damaged
            * `active` - Returned to use
            * `quarantined` - Quarantined
            * `retired` - Retired
          x-spec-enum-id: 0550b59b5952d39b
        happened_on:
          type: string
          format: date
          title: Date
        text:
          type: string
          title: What happened
          maxLength: 4000
        recorded_by:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
      required:
      - happened_on
      - id
      - instrument
      - recorded_by
      - text
      - url
    EventRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        kind:
          enum:
          - note
          - moved
          - sent_out
          - came_back
          - maintained
          - damaged
          - active
          - quarantined
          - retired
          type: string
          description: |-
            * `note` - Note
            * `moved` - Moved
            * `sent_out` - Sent out
            * `came_back` - Came back
            * `maintained` - Maintained
            * `damaged` - Damaged
            * `active` - Returned to use
            * `quarantined` - Quarantined
            * `retired` - Retired
          x-spec-enum-id: 0550b59b5952d39b
        happened_on:
          type: string
          format: date
          title: Date
        text:
          type: string
          minLength: 1
          title: What happened
          maxLength: 4000
      required:
      - happened_on
      - instrument
      - text
    ExtensionCableValue:
      title: ExtensionCableValue
      description: Readings in µV of the cable against the thermocouple, with both
        junctions at 0 °C and then at 40 °C.
      type: object
      properties:
        kind:
          enum:
          - extension_cable
        readings:
          type: array
          items:
            type: number
      required:
      - kind
      - readings
      additionalProperties: false
    FactsValue:
      title: FactsValue
      description: '`contributors` are all who measured, entered readings or submitted;
        `technicians` are printed.'
      type: object
      properties:
        issuer:
          $ref: '#/components/schemas/IssuerValue'
        client:
          anyOf:
          - $ref: '#/components/schemas/ClientValue'
          - type: 'null'
        item:
          $ref: '#/components/schemas/IdentityValue'
        item_range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
        order_reference:
          type: string
        received_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        condition:
          type: string
        remarks:
          type: string
        first_measured_on:
          type: string
          format: date
        last_measured_on:
          type: string
          format: date
        procedures:
          type: array
          items:
            $ref: '#/components/schemas/DescribedValue'
        ambient:
          type: array
          items:
            $ref: '#/components/schemas/AmbientValue'
        equipment:
          type: array
          items:
            $ref: '#/components/schemas/UsedValue'
        technicians:
          type: array
          items:
            $ref: '#/components/schemas/PersonValue'
        contributors:
          type: array
          items:
            $ref: '#/components/schemas/PersonValue'
        due_on:
          anyOf:
          - type: string
            format: date
          - type: 'null'
          default: null
        language:
          type: string
          default: en
        with_budgets:
          type: boolean
          default: false
        amendment:
          anyOf:
          - $ref: '#/components/schemas/AmendmentValue'
          - type: 'null'
          default: null
      required:
      - issuer
      - client
      - item
      - item_range
      - order_reference
      - received_on
      - condition
      - remarks
      - first_measured_on
      - last_measured_on
      - procedures
      - ambient
      - equipment
      - technicians
      - contributors
      additionalProperties: false
    FigureValue:
      title: FigureValue
      description: |-
        value + per_kelvin·|t| + ppm_of_reading·|reading| + ppm_of_range·full_scale, in `unit`.

        It holds from `lower` to `upper`, or was found at `set_point`: in °C, or for a readout in what that reads.
        Without a distribution, an uncertainty is normal and a width rectangular.
      type: object
      properties:
        term:
          type: string
          enum:
          - item_cable
          - item_hysteresis
          - item_immersion
          - item_inhomogeneity
          - item_insulation
          - item_junction
          - item_leads
          - item_other
          - item_parasitic
          - item_readout_ambient
          - item_readout_calibration
          - item_readout_connections
          - item_readout_drift
          - item_readout_noise
          - item_readout_resolution
          - item_repeatability
          - item_resistor_calibration
          - item_resistor_drift
          - item_resistor_temperature
          - item_resolution
          - item_scatter
          - item_self_heating
          - item_stem
          - item_zero
          - paired_scatter
          - readout_ambient
          - readout_calibration
          - readout_connections
          - readout_drift
          - readout_noise
          - readout_resolution
          - reference_cable
          - reference_calibration
          - reference_correlation
          - reference_drift
          - reference_hysteresis
          - reference_immersion
          - reference_inhomogeneity
          - reference_insulation
          - reference_interpolation
          - reference_junction
          - reference_leads
          - reference_other
          - reference_parasitic
          - reference_readout
          - reference_readout_ambient
          - reference_readout_calibration
          - reference_readout_connections
          - reference_readout_drift
          - reference_readout_noise
          - reference_readout_resolution
          - reference_repeatability
          - reference_resistor_calibration
          - reference_resistor_drift
          - reference_resistor_temperature
          - reference_resolution
          - reference_scatter
          - reference_self_heating
          - reference_stem
          - reference_zero
          - resistor_calibration
          - resistor_drift
          - resistor_temperature
          - source_axial_uniformity
          - source_hysteresis
          - source_loading
          - source_loading_external
          - source_other
          - source_radial_uniformity
          - source_stability
          - source_uniformity
        value:
          type: number
        stated_as:
          enum:
          - expanded
          - full_width
          - half_width
          - standard
        name:
          type: string
          default: ''
        unit:
          enum:
          - K
          - ppm
          - ratio
          - µV
          - Ω
          default: K
        distribution:
          anyOf:
          - enum:
            - normal
            - rectangular
            - triangular
            - u_shaped
          - type: 'null'
          default: null
        coverage_factor:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        dof:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        per_kelvin:
          type: number
          default: 0.0
        ppm_of_reading:
          type: number
          default: 0.0
        ppm_of_range:
          type: number
          default: 0.0
        full_scale:
          type: number
          default: 0.0
        lower:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        upper:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        set_point:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - term
      - value
      - stated_as
      additionalProperties: false
    FileRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        file:
          type: string
          format: binary
      required:
      - file
    FileSeenValue:
      title: FileSeenValue
      description: What was read of one file. `start` is its logger's local time.
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        rows:
          type: integer
          default: 0
        start:
          anyOf:
          - type: string
          - type: 'null'
          default: null
        seconds:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        channels:
          type: array
          items:
            $ref: '#/components/schemas/ChannelSeenValue'
          default: []
        other_columns:
          type: array
          items:
            $ref: '#/components/schemas/OtherColumnValue'
          default: []
        questions:
          type: array
          items:
            $ref: '#/components/schemas/AskedValue'
          default: []
        warnings:
          type: array
          items:
            type: string
          default: []
        error:
          type: string
          default: ''
      required:
      - id
      - name
      additionalProperties: false
    FitResult:
      type: object
      properties:
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        residuals:
          type: array
          items:
            type: number
            format: double
        spare_points:
          type: integer
        residual_deviation:
          type:
          - number
          - 'null'
          format: double
        notes:
          type: array
          items:
            type: string
        table:
          type: array
          items:
            $ref: '#/components/schemas/CurveRowValue'
      required:
      - characteristic
      - notes
      - residual_deviation
      - residuals
      - spare_points
      - table
    FitToolRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        model:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        temperatures:
          type: array
          items:
            type: number
            format: double
          maxItems: 20000
        signals:
          type: array
          items:
            type: number
            format: double
          maxItems: 20000
        type_a:
          type: array
          items:
            type: number
            format: double
          description: Each point's independent standard uncertainty, in K.
          maxItems: 20000
        type_b:
          type: array
          items:
            type: number
            format: double
          description: Each point's standard uncertainty in K that is common to all.
          maxItems: 20000
        table_step:
          type: number
          format: double
          description: In K. With it, the reply has a table of the curve.
      required:
      - model
      - signals
      - temperatures
    FitValue:
      title: FitValue
      description: |-
        A characteristic with the points that made it.

        A residual is the point's temperature minus the one that the characteristic gives for its signal, in K.
        `residual_deviation` is √(Σ residual² / `spare_points`), or None without spare points.
      type: object
      properties:
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        residuals:
          type: array
          items:
            type: number
        spare_points:
          type: integer
        residual_deviation:
          anyOf:
          - type: number
          - type: 'null'
        notes:
          type: array
          items:
            type: string
        model:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        temperatures:
          type: array
          items:
            type: number
        signals:
          type: array
          items:
            type: number
        independent:
          type: array
          items:
            type: number
        common:
          type: array
          items:
            type: number
      required:
      - characteristic
      - residuals
      - spare_points
      - residual_deviation
      - notes
      - model
      - temperatures
      - signals
      - independent
      - common
      additionalProperties: false
    Forecast:
      type: object
      properties:
        nominal:
          type: number
          format: double
        result:
          anyOf:
          - $ref: '#/components/schemas/PointResult'
          - type: 'null'
        problems:
          type: array
          items:
            type: string
        left_out:
          type: array
          items:
            type: string
      required:
      - left_out
      - nominal
      - problems
      - result
    Forecasts:
      type: object
      properties:
        forecasts:
          type: array
          items:
            $ref: '#/components/schemas/Forecast'
      required:
      - forecasts
    FromDoubtRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        doubt:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        growth:
          enum:
          - full
          - linear
          type: string
          description: |-
            * `full` - In full, throughout the period
            * `linear` - Growing evenly from nothing, to its full size on the last day
          x-spec-enum-id: 489cf007846af24a
          default: full
      required:
      - doubt
    Gap:
      type: object
      properties:
        kind:
          type: string
          description: lapsed, unaccredited, no_scan, loop, uncertainty, untraced
            or doubt.
        message:
          type: string
        url:
          type: string
          format: uri
      required:
      - kind
      - message
      - url
    GapList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        next:
          type:
          - string
          - 'null'
          format: uri
      required:
      - next
      - results
    HeatTreatmentValue:
      title: HeatTreatmentValue
      description: Annealing before the calibration, in °C and hours. It is an adjustment,
        so the customer must agree.
      type: object
      properties:
        kind:
          enum:
          - heat_treatment
        temperature:
          type: number
        hours:
          type: number
        agreement:
          type: string
      required:
      - kind
      - temperature
      - hours
      - agreement
      additionalProperties: false
    HysteresisValue:
      title: HysteresisValue
      description: Readings at one and the same temperature, reached from below and
        from above, in the thermometer's unit.
      type: object
      properties:
        kind:
          enum:
          - hysteresis
        rising:
          type: number
        falling:
          type: number
      required:
      - kind
      - rising
      - falling
      additionalProperties: false
    IdentityValue:
      title: IdentityValue
      type: object
      properties:
        kind:
          enum:
          - bath
          - bridge
          - chamber
          - dial
          - digital
          - dry_block
          - fixed_point
          - furnace
          - glass
          - glass_maximum
          - glass_minimum
          - ice_point
          - logger
          - prt
          - readout
          - resistor
          - sprt
          - thermistor
          - thermocouple
          - thermograph
        maker:
          type: string
        model:
          type: string
        serial_number:
          type: string
        asset_number:
          type: string
      required:
      - kind
      - maker
      - model
      - serial_number
      - asset_number
      additionalProperties: false
    ImmersionValue:
      title: ImmersionValue
      description: Readings at the working depth and at others, in the thermometer's
        unit.
      type: object
      properties:
        kind:
          enum:
          - immersion
        readings:
          type: array
          items:
            type: number
      required:
      - kind
      - readings
      additionalProperties: false
    Impact:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        review:
          type: string
          format: uri
        certificate:
          type: string
          format: uri
        level:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        shifts:
          type: array
          items:
            $ref: '#/components/schemas/ShiftValue'
        largest_share:
          type: number
          format: double
        changes_verdict:
          type: boolean
        problem:
          type: string
          description: Why it could not be recomputed in full.
        decision:
          enum:
          - no_effect
          - notify
          - amend
          - withdraw
          - ''
          type: string
          description: |-
            * `no_effect` - No effect
            * `notify` - Notify the customer
            * `amend` - Amend
            * `withdraw` - Withdraw
          x-spec-enum-id: fdb5880c3d037e12
        note:
          type: string
          maxLength: 2000
        decided_by:
          type:
          - string
          - 'null'
          format: uri
        decided_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - certificate
      - changes_verdict
      - id
      - largest_share
      - level
      - review
      - shifts
      - url
    ImpactDecisionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        decision:
          enum:
          - no_effect
          - notify
          - amend
          - withdraw
          type: string
          description: |-
            * `no_effect` - No effect
            * `notify` - Notify the customer
            * `amend` - Amend
            * `withdraw` - Withdraw
          x-spec-enum-id: fdb5880c3d037e12
        note:
          type: string
          default: ''
          maxLength: 2000
      required:
      - decision
    ImpactReview:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        finding:
          type: string
          description: What was found. Customers read this in their letter.
          maxLength: 2000
        since:
          type:
          - string
          - 'null'
          format: date
          title: Period from
          description: The last date on which it was known good.
        until:
          type:
          - string
          - 'null'
          format: date
          title: Period to
          description: The date on which the error was found.
        standard:
          type:
          - string
          - 'null'
          format: uri
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          description: |-
            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
        found_errors:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          description: '[at, error] pairs: by how much the standard read too high.'
        growth:
          enum:
          - full
          - linear
          type: string
          description: |-
            * `full` - In full, throughout the period
            * `linear` - Growing evenly from nothing, to its full size on the last day
          x-spec-enum-id: 489cf007846af24a
          title: The error counts
        calibration_record:
          type:
          - string
          - 'null'
          format: uri
        characterisation:
          type:
          - string
          - 'null'
          format: uri
        worse_characterisation:
          type:
          - string
          - 'null'
          format: uri
        status:
          enum:
          - calculating
          - undecided
          - decided
          type: string
          description: |-
            * `calculating` - calculating
            * `undecided` - undecided
            * `decided` - decided
          x-spec-enum-id: b94219687a35df61
          readOnly: true
        started_by:
          type: string
          format: uri
          readOnly: true
        started_at:
          type: string
          format: date-time
          readOnly: true
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        report:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
      required:
      - finding
      - finished_at
      - id
      - report
      - started_at
      - started_by
      - status
      - url
    ImpactReviewRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        finding:
          type: string
          minLength: 1
          description: What was found. Customers read this in their letter.
          maxLength: 2000
        since:
          type:
          - string
          - 'null'
          format: date
          title: Period from
          description: The last date on which it was known good.
        until:
          type:
          - string
          - 'null'
          format: date
          title: Period to
          description: The date on which the error was found.
        standard:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          description: |-
            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
        found_errors:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          description: '[at, error] pairs: by how much the standard read too high.'
        growth:
          enum:
          - full
          - linear
          type: string
          description: |-
            * `full` - In full, throughout the period
            * `linear` - Growing evenly from nothing, to its full size on the last day
          x-spec-enum-id: 489cf007846af24a
          title: The error counts
        calibration_record:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        characterisation:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        worse_characterisation:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
      required:
      - finding
    InhomogeneityScanValue:
      title: InhomogeneityScanValue
      description: |-
        Readings in µV as a heater passes along the wires, both junctions at 0 °C, and the most that is acceptable.

        With the heater's temperature in °C, the deviation is scaled to each point's emf.
      type: object
      properties:
        kind:
          enum:
          - inhomogeneity_scan
        readings:
          type: array
          items:
            type: number
        limit:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        heater_temperature:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - kind
      - readings
      additionalProperties: false
    Instrument:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        kind:
          enum:
          - digital
          - logger
          - dial
          - thermograph
          - glass
          - glass_maximum
          - glass_minimum
          - sprt
          - prt
          - thermistor
          - thermocouple
          - readout
          - bridge
          - resistor
          - bath
          - dry_block
          - furnace
          - chamber
          - ice_point
          - fixed_point
          type: string
          description: |-
            * `digital` - Digital thermometer
            * `logger` - Data logger
            * `dial` - Dial thermometer
            * `thermograph` - Thermograph
            * `glass` - Liquid-in-glass thermometer
            * `glass_maximum` - Maximum liquid-in-glass thermometer
            * `glass_minimum` - Minimum liquid-in-glass thermometer
            * `sprt` - Standard platinum resistance thermometer
            * `prt` - Industrial platinum resistance thermometer
            * `thermistor` - Thermistor
            * `thermocouple` - Thermocouple
            * `readout` - Readout or multimeter
            * `bridge` - Resistance ratio bridge
            * `resistor` - Standard resistor
            * `bath` - Liquid bath
            * `dry_block` - Dry block
            * `furnace` - Furnace
            * `chamber` - Climatic chamber
            * `ice_point` - Ice point
            * `fixed_point` - Fixed-point cell
          x-spec-enum-id: 82cbda9889e6429b
        customer:
          type:
          - string
          - 'null'
          format: uri
        is_standard:
          type: boolean
          title: It is a standard of this laboratory
          description: A standard has calibration records and can be a session's reference.
        maker:
          type: string
          maxLength: 80
        model:
          type: string
          maxLength: 80
        serial_number:
          type: string
          maxLength: 80
        asset_number:
          type: string
          description: Your own name for it, such as REF-02. No two instruments share
            one.
          maxLength: 40
        location:
          type: string
          maxLength: 120
        status:
          enum:
          - active
          - quarantined
          - retired
          type: string
          description: |-
            * `active` - Active
            * `quarantined` - Quarantined
            * `retired` - Retired
          x-spec-enum-id: f8e269c380df0aeb
          readOnly: true
        interval_months:
          type:
          - integer
          - 'null'
          maximum: 240
          minimum: 1
          title: Calibration interval (months)
          description: Such as 12. It sets due dates.
        drift_limit:
          type:
          - number
          - 'null'
          format: double
          description: 'The most that it may change between two calibrations, such
            as 0.02: in K, or for a readout or resistor in ppm. Beyond that it is
            quarantined.'
        drift_method:
          enum:
          - largest_change
          - trend
          type: string
          x-spec-enum-id: 8944ac6b8a062398
          title: Drift in budgets
          description: |-
            A trend needs three calibrations; until then the largest change counts.

            * `largest_change` - The largest change in its history
            * `trend` - Corrected for a linear trend
        unit:
          type: string
          title: Read in
          description: By default °C, Ω or µV, as suits the kind.
          maxLength: 4
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Range from (°C)
          description: Such as −50.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Range to (°C)
          description: Such as 300.
        resolution:
          type:
          - number
          - 'null'
          format: double
          description: The display's last digit, such as 0.1.
        scale_division:
          type:
          - number
          - 'null'
          format: double
          description: The step between two marks, such as 0.5.
        division_length:
          type:
          - number
          - 'null'
          format: double
          title: Length of a division (mm)
          description: Under 0.5 mm a division is read whole, under 1 mm in halves,
            otherwise in quarters.
        division_parts:
          type:
          - integer
          - 'null'
          maximum: 20
          minimum: 1
          title: Parts read in a division
          description: 5 if you read to a fifth of a division. Leave it empty to go
            by the length.
        channels:
          type: integer
          maximum: 120
          minimum: 1
          description: Each gets its own results. Such as 4.
        liquid:
          enum:
          - mercury
          - spirit
          - ''
          type: string
          description: |-
            * `mercury` - Mercury
            * `spirit` - Spirit
          x-spec-enum-id: ef5df9c7efdd9955
        expansion:
          type:
          - number
          - 'null'
          format: double
          title: Apparent expansion (1/K)
          description: Leave it empty for 0.00016 (mercury) or 0.001 (spirit).
        specified_stem_temperature:
          type:
          - number
          - 'null'
          format: double
          title: Specified stem temperature (°C)
          description: For partial immersion, such as 20. Leave it empty for total
            immersion.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        wires:
          enum:
          - 2
          - 3
          - 4
          - null
          type:
          - integer
          - 'null'
          x-spec-enum-id: 1a82f8e38e5bf433
          description: |-
            With 2 or 3, the leads add a term.

            * `2` - 2
            * `3` - 3
            * `4` - 4
          minimum: 0
          maximum: 9223372036854775807
        probe_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Probe diameter (mm)
          description: Such as 6, for dry blocks.
        element_length:
          type:
          - number
          - 'null'
          format: double
          title: Element length (mm)
          description: Such as 20, for dry blocks.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        notes:
          type: string
          maxLength: 4000
      required:
      - id
      - kind
      - status
      - url
    InstrumentRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        kind:
          enum:
          - digital
          - logger
          - dial
          - thermograph
          - glass
          - glass_maximum
          - glass_minimum
          - sprt
          - prt
          - thermistor
          - thermocouple
          - readout
          - bridge
          - resistor
          - bath
          - dry_block
          - furnace
          - chamber
          - ice_point
          - fixed_point
          type: string
          description: |-
            * `digital` - Digital thermometer
            * `logger` - Data logger
            * `dial` - Dial thermometer
            * `thermograph` - Thermograph
            * `glass` - Liquid-in-glass thermometer
            * `glass_maximum` - Maximum liquid-in-glass thermometer
            * `glass_minimum` - Minimum liquid-in-glass thermometer
            * `sprt` - Standard platinum resistance thermometer
            * `prt` - Industrial platinum resistance thermometer
            * `thermistor` - Thermistor
            * `thermocouple` - Thermocouple
            * `readout` - Readout or multimeter
            * `bridge` - Resistance ratio bridge
            * `resistor` - Standard resistor
            * `bath` - Liquid bath
            * `dry_block` - Dry block
            * `furnace` - Furnace
            * `chamber` - Climatic chamber
            * `ice_point` - Ice point
            * `fixed_point` - Fixed-point cell
          x-spec-enum-id: 82cbda9889e6429b
        customer:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        is_standard:
          type: boolean
          title: It is a standard of this laboratory
          description: A standard has calibration records and can be a session's reference.
        maker:
          type: string
          maxLength: 80
        model:
          type: string
          maxLength: 80
        serial_number:
          type: string
          maxLength: 80
        asset_number:
          type: string
          description: Your own name for it, such as REF-02. No two instruments share
            one.
          maxLength: 40
        location:
          type: string
          maxLength: 120
        interval_months:
          type:
          - integer
          - 'null'
          maximum: 240
          minimum: 1
          title: Calibration interval (months)
          description: Such as 12. It sets due dates.
        drift_limit:
          type:
          - number
          - 'null'
          format: double
          description: 'The most that it may change between two calibrations, such
            as 0.02: in K, or for a readout or resistor in ppm. Beyond that it is
            quarantined.'
        drift_method:
          enum:
          - largest_change
          - trend
          type: string
          x-spec-enum-id: 8944ac6b8a062398
          title: Drift in budgets
          description: |-
            A trend needs three calibrations; until then the largest change counts.

            * `largest_change` - The largest change in its history
            * `trend` - Corrected for a linear trend
        unit:
          type: string
          title: Read in
          description: By default °C, Ω or µV, as suits the kind.
          maxLength: 4
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Range from (°C)
          description: Such as −50.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Range to (°C)
          description: Such as 300.
        resolution:
          type:
          - number
          - 'null'
          format: double
          description: The display's last digit, such as 0.1.
        scale_division:
          type:
          - number
          - 'null'
          format: double
          description: The step between two marks, such as 0.5.
        division_length:
          type:
          - number
          - 'null'
          format: double
          title: Length of a division (mm)
          description: Under 0.5 mm a division is read whole, under 1 mm in halves,
            otherwise in quarters.
        division_parts:
          type:
          - integer
          - 'null'
          maximum: 20
          minimum: 1
          title: Parts read in a division
          description: 5 if you read to a fifth of a division. Leave it empty to go
            by the length.
        channels:
          type: integer
          maximum: 120
          minimum: 1
          description: Each gets its own results. Such as 4.
        liquid:
          enum:
          - mercury
          - spirit
          - ''
          type: string
          description: |-
            * `mercury` - Mercury
            * `spirit` - Spirit
          x-spec-enum-id: ef5df9c7efdd9955
        expansion:
          type:
          - number
          - 'null'
          format: double
          title: Apparent expansion (1/K)
          description: Leave it empty for 0.00016 (mercury) or 0.001 (spirit).
        specified_stem_temperature:
          type:
          - number
          - 'null'
          format: double
          title: Specified stem temperature (°C)
          description: For partial immersion, such as 20. Leave it empty for total
            immersion.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        wires:
          enum:
          - 2
          - 3
          - 4
          - null
          type:
          - integer
          - 'null'
          x-spec-enum-id: 1a82f8e38e5bf433
          description: |-
            With 2 or 3, the leads add a term.

            * `2` - 2
            * `3` - 3
            * `4` - 4
          minimum: 0
          maximum: 9223372036854775807
        probe_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Probe diameter (mm)
          description: Such as 6, for dry blocks.
        element_length:
          type:
          - number
          - 'null'
          format: double
          title: Element length (mm)
          description: Such as 20, for dry blocks.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - kind
    InsulationValue:
      title: InsulationValue
      description: Resistance between element and sheath, and the least that is acceptable,
        in MΩ.
      type: object
      properties:
        kind:
          enum:
          - insulation
        resistance:
          type: number
        minimum:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - kind
      - resistance
      additionalProperties: false
    IntermediateCheck:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
        kind:
          enum:
          - ice_point
          - triple_point
          - cross_check
          type: string
          description: |-
            * `ice_point` - Ice point
            * `triple_point` - Triple point of water
            * `cross_check` - Cross-check
          x-spec-enum-id: a7d588808d1b5ae9
        checked_on:
          type: string
          format: date
          title: Date
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
          description: |-
            Of a readout that measures both.

            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
        true_value:
          type: number
          format: double
          description: What the other standard gave, after its own correction.
        reading:
          type: number
          format: double
          description: As it is shown, before the certificate's correction, such as
            0.004. A resistor has none.
        limit:
          type: number
          format: double
          description: Beyond this, such as 0.01, the standard is quarantined.
        notes:
          type: string
          description: Such as the other standard's name.
          maxLength: 300
        checked_by:
          type: string
          format: uri
          readOnly: true
        calibration_record:
          type: string
          format: uri
          readOnly: true
        deviation:
          type: number
          format: double
          readOnly: true
          description: 'The corrected reading less the true value: in K, or a readout''s
            in ppm.'
        status:
          enum:
          - pass
          - fail
          - void
          type: string
          description: |-
            * `pass` - pass
            * `fail` - fail
            * `void` - void
          x-spec-enum-id: 76579ff049ab35b7
          readOnly: true
      required:
      - calibration_record
      - checked_by
      - checked_on
      - deviation
      - id
      - instrument
      - limit
      - status
      - url
    IntermediateCheckRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        kind:
          enum:
          - ice_point
          - triple_point
          - cross_check
          type: string
          description: |-
            * `ice_point` - Ice point
            * `triple_point` - Triple point of water
            * `cross_check` - Cross-check
          x-spec-enum-id: a7d588808d1b5ae9
        checked_on:
          type: string
          format: date
          title: Date
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
          description: |-
            Of a readout that measures both.

            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
        true_value:
          type: number
          format: double
          description: What the other standard gave, after its own correction.
        reading:
          type: number
          format: double
          description: As it is shown, before the certificate's correction, such as
            0.004. A resistor has none.
        limit:
          type: number
          format: double
          description: Beyond this, such as 0.01, the standard is quarantined.
        notes:
          type: string
          description: Such as the other standard's name.
          maxLength: 300
      required:
      - checked_on
      - instrument
      - limit
    IssuerValue:
      title: IssuerValue
      description: '`logo` is the id of a stored file. An empty statement means LabCal''s
        own wording.'
      type: object
      properties:
        name:
          type: string
        address:
          type: string
        accreditation:
          type: string
        time_zone:
          type: string
        paper_size:
          type: string
        is_demo:
          type: boolean
        country:
          type: string
          default: ''
        email:
          type: string
          default: ''
        logo:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
        traceability_statement:
          type: string
          default: ''
        closing_statement:
          type: string
          default: ''
      required:
      - name
      - address
      - accreditation
      - time_zone
      - paper_size
      - is_demo
      additionalProperties: false
    Its90ModelValue:
      title: Its90ModelValue
      description: Without `r_tpw`, it is derived from the points within 0.5 K of
        the triple point of water.
      type: object
      properties:
        kind:
          enum:
          - its90
        r_tpw:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        subranges:
          type: array
          items:
            type: integer
      required:
      - kind
      - subranges
      additionalProperties: false
    Its90Value:
      title: Its90Value
      description: Of two subranges, the lower-numbered serves below the triple point
        of water and the other from there up.
      type: object
      properties:
        kind:
          enum:
          - its90
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        r_tpw:
          type: number
        subranges:
          type: array
          items:
            $ref: '#/components/schemas/SubrangeValue'
      required:
      - kind
      - r_tpw
      - subranges
      additionalProperties: false
    Job:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        description:
          type: string
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          description: |-
            * `queued` - Queued
            * `running` - Running
            * `done` - Done
            * `failed` - Failed
          x-spec-enum-id: d4f089021d4adb6a
        steps_done:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        steps:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        attempts:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        error:
          type: string
        queued_at:
          type: string
          format: date-time
          readOnly: true
        started_at:
          type:
          - string
          - 'null'
          format: date-time
        finished_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - description
      - id
      - queued_at
      - url
    Laboratory:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        name:
          type: string
          title: Laboratory name
          maxLength: 160
        address:
          type: string
          description: As it is printed on certificates.
          maxLength: 400
        country:
          description: Its ISO 3166 code, such as SI, for digital certificates.
          anyOf:
          - type: string
            pattern: ^[A-Z]{2}$
            maxLength: 2
          - type: string
            maxLength: 0
        email:
          description: It is printed on certificates.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        logo:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        accreditation:
          type: string
          description: The accreditation body and number, if any. It is printed where
            a point is within the scope.
          maxLength: 200
        scope:
          type: array
          items:
            $ref: '#/components/schemas/CapabilityValue'
          readOnly: true
        time_zone:
          type: string
          maxLength: 60
        language:
          enum:
          - en
          - de
          - fr
          - es
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
          title: Usual language
        traceability_statement:
          type: string
          description: Leave it empty for LabCal's wording. Yours is printed as typed,
            in every language.
          maxLength: 600
        closing_statement:
          type: string
          description: Leave it empty for LabCal's wording. Yours is printed as typed,
            in every language.
          maxLength: 600
        number_pattern:
          type: string
          title: Certificate numbers
          description: LC-{year}-{number:4} gives LC-2026-0001. With {year}, counting
            starts again each year.
          maxLength: 40
        paper_size:
          enum:
          - A4
          - Letter
          type: string
          description: |-
            * `A4` - A4
            * `Letter` - Letter
          x-spec-enum-id: 22f2818f4d69c802
        independent_signing:
          type: boolean
          title: Nobody signs their own work
          description: Turn this off only where one person both measures and signs.
        is_demo:
          type: boolean
          readOnly: true
      required:
      - address
      - id
      - is_demo
      - logo
      - name
      - scope
      - url
    LeadsValue:
      title: LeadsValue
      description: Each current lead's resistance in Ω, and how far the leads' temperature
        may vary, as ± K.
      type: object
      properties:
        kind:
          enum:
          - leads
        first:
          type: number
        second:
          type: number
        temperature_change:
          type: number
      required:
      - kind
      - first
      - second
      - temperature_change
      additionalProperties: false
    Letter:
      type: object
      properties:
        customer:
          type: string
          format: uri
        pdf_url:
          type: string
          format: uri
      required:
      - customer
      - pdf_url
    LetterList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Letter'
        next:
          type:
          - string
          - 'null'
          format: uri
      required:
      - next
      - results
    Link:
      type: object
      properties:
        use:
          type: string
        instrument:
          type: string
        instrument_url:
          type: string
          format: uri
        record_url:
          type:
          - string
          - 'null'
          format: uri
        certificate_url:
          type:
          - string
          - 'null'
          format: uri
        certificate_number:
          type:
          - string
          - 'null'
        issuer:
          type:
          - string
          - 'null'
        accreditation:
          type:
          - string
          - 'null'
        traceable_to:
          type:
          - string
          - 'null'
        uncertainty:
          type:
          - string
          - 'null'
        measured_on:
          type:
          - string
          - 'null'
          format: date
        valid_until:
          type:
          - string
          - 'null'
          format: date
        used_on:
          type: array
          items:
            type: string
            format: date
        nominals:
          type: array
          items:
            type: number
            format: double
        reaches_si:
          type: boolean
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        above:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: The links above it, in this same shape.
      required:
      - above
      - accreditation
      - certificate_number
      - certificate_url
      - gaps
      - instrument
      - instrument_url
      - issuer
      - measured_on
      - nominals
      - reaches_si
      - record_url
      - traceable_to
      - uncertainty
      - use
      - used_on
      - valid_until
    LoadingValue:
      title: LoadingValue
      description: |-
        A probe's readings alone and with every hole filled. With `against_external`, both are corrected by what an
        external reference showed.
      type: object
      properties:
        kind:
          enum:
          - loading
        set_point:
          type: number
        logs:
          type: array
          items:
            type: integer
          default: []
        alone:
          type: array
          items:
            type: number
        loaded:
          type: array
          items:
            type: number
        against_external:
          type: boolean
          default: false
      required:
      - kind
      - set_point
      - alone
      - loaded
      additionalProperties: false
    LogFileValue:
      title: LogFileValue
      description: A stored file, the answers to its questions, and the seconds to
        add to its logger's clock.
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
          default: ''
        answers:
          type: object
          additionalProperties:
            type: string
          default: {}
        offset_seconds:
          type: number
          default: 0.0
      required:
      - id
      additionalProperties: false
    LogImport:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        session:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        characterisation:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        status:
          enum:
          - reading
          - ready
          - blocked
          - filling
          - done
          type: string
          description: |-
            * `reading` - Reading
            * `ready` - Ready
            * `blocked` - Blocked
            * `filling` - Filling
            * `done` - Done
          x-spec-enum-id: 0ac9c7041c30a519
          readOnly: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/LogFileValue'
        arrangement:
          enum:
          - sequence
          - parallel
          - ''
          type: string
          description: |-
            * `sequence` - One after another, with the same channels
            * `parallel` - Side by side, one for each logger
          x-spec-enum-id: 18b69d6797ee12e8
          title: The files lie
        assignments:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AssignmentValue'
        windows:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/WindowValue'
        max_range:
          type: number
          format: double
          title: Settled within (K)
        min_seconds:
          type: number
          format: double
          title: For at least (seconds)
        takes_dates:
          type: boolean
          title: Take each point's date from the log
        direction:
          enum:
          - volume
          - axial
          - radial
          type: string
          description: |-
            * `volume` - The whole working volume
            * `axial` - Axial
            * `radial` - Radial
          x-spec-enum-id: 3b3f3dfbda44c762
        zone_height:
          type:
          - number
          - 'null'
          format: double
          title: Height of the zone (mm)
        replacement_reason:
          type: string
          title: Reason, if saved readings are replaced
          maxLength: 500
        seen:
          type: array
          items:
            $ref: '#/components/schemas/FileSeenValue'
          readOnly: true
        notes:
          type: array
          items:
            type: string
          readOnly: true
        warnings:
          type: array
          items:
            type: string
          readOnly: true
        problems:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - characterisation
      - files
      - id
      - max_range
      - notes
      - problems
      - seen
      - session
      - status
      - url
      - warnings
    LogUploadRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        characterisation:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: A draft, instead of a session.
        files:
          type: array
          items:
            type: string
            format: binary
          maxItems: 100
      required:
      - files
    MeasuredOrdersRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        orders:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          maxItems: 1000
        reason:
          type: string
          default: ''
      required:
      - orders
    MeasuringCurrentValue:
      title: MeasuringCurrentValue
      description: In mA, where no self-heating test gives it.
      type: object
      properties:
        kind:
          enum:
          - measuring_current
        current:
          type: number
      required:
      - kind
      - current
      additionalProperties: false
    MonteCarloCheckValue:
      title: MonteCarloCheckValue
      description: |-
        `agrees` when both ends of `gum_interval` are within `tolerance` of those of `interval` (JCGM 101, 8.2).

        `sampling_uncertainty` is the standard uncertainty that the finite number of trials gives each end of
        `interval`. A t distribution has no mean with 1 dof and no standard deviation with up to 2: those are then
        None. The histogram leaves out far tails, so its area can be a little under 1.
      type: object
      properties:
        trials:
          type: integer
        seed:
          type: integer
        mean:
          anyOf:
          - type: number
          - type: 'null'
        standard_deviation:
          anyOf:
          - type: number
          - type: 'null'
        probability:
          type: number
        interval:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: number
        sampling_uncertainty:
          type: number
        gum_interval:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: number
        tolerance:
          type: number
        differences:
          type: array
          minItems: 2
          maxItems: 2
          items:
            type: number
        agrees:
          type: boolean
        histogram_edges:
          type: array
          items:
            type: number
        histogram_densities:
          type: array
          items:
            type: number
      required:
      - trials
      - seed
      - mean
      - standard_deviation
      - probability
      - interval
      - sampling_uncertainty
      - gum_interval
      - tolerance
      - differences
      - agrees
      - histogram_edges
      - histogram_densities
      additionalProperties: false
    MonteCarloResult:
      type: object
      properties:
        monte_carlo:
          $ref: '#/components/schemas/MonteCarloCheckValue'
      required:
      - monte_carlo
    NamedComponent:
      type: object
      properties:
        value:
          type: number
          format: double
        stated_as:
          enum:
          - standard
          - expanded
          - half_width
          - full_width
          type: string
          description: |-
            * `standard` - standard
            * `expanded` - expanded
            * `half_width` - half_width
            * `full_width` - full_width
          x-spec-enum-id: ac95532d18ff400f
        distribution:
          enum:
          - normal
          - rectangular
          - triangular
          - u_shaped
          type: string
          description: |-
            * `normal` - normal
            * `rectangular` - rectangular
            * `triangular` - triangular
            * `u_shaped` - u_shaped
          x-spec-enum-id: a34834e53344a3f6
        divisor:
          type: number
          format: double
        standard_uncertainty:
          type: number
          format: double
        sensitivity:
          type: number
          format: double
        contribution:
          type: number
          format: double
        dof:
          type:
          - number
          - 'null'
          format: double
        share:
          type: number
          format: double
          description: Of the variance, as a fraction.
        name:
          type: string
        estimate:
          type: number
          format: double
      required:
      - contribution
      - distribution
      - divisor
      - dof
      - estimate
      - name
      - sensitivity
      - share
      - standard_uncertainty
      - stated_as
      - value
    NewThermocoupleValue:
      title: NewThermocoupleValue
      description: 'Not scanned: a standard uncertainty in per cent of t/°C, by default
        the usual one for the type.'
      type: object
      properties:
        kind:
          enum:
          - new_thermocouple
        percent:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - kind
      additionalProperties: false
    Observation:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        session:
          type: string
          format: uri
        instrument:
          type: string
          format: uri
        channel:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        point:
          type:
          - string
          - 'null'
          format: uri
        test:
          anyOf:
          - $ref: '#/components/schemas/HysteresisValue'
          - $ref: '#/components/schemas/ZeroCheckValue'
          - $ref: '#/components/schemas/EmergentStemValue'
          - $ref: '#/components/schemas/ImmersionValue'
          - $ref: '#/components/schemas/SelfHeatingValue'
          - $ref: '#/components/schemas/MeasuringCurrentValue'
          - $ref: '#/components/schemas/LeadsValue'
          - $ref: '#/components/schemas/InsulationValue'
          - $ref: '#/components/schemas/ParasiticEmfValue'
          - $ref: '#/components/schemas/ExtensionCableValue'
          - $ref: '#/components/schemas/InhomogeneityScanValue'
          - $ref: '#/components/schemas/NewThermocoupleValue'
          - $ref: '#/components/schemas/ReferenceJunctionValue'
          - $ref: '#/components/schemas/HeatTreatmentValue'
          discriminator:
            propertyName: kind
            mapping:
              hysteresis: '#/components/schemas/HysteresisValue'
              zero: '#/components/schemas/ZeroCheckValue'
              emergent_stem: '#/components/schemas/EmergentStemValue'
              immersion: '#/components/schemas/ImmersionValue'
              self_heating: '#/components/schemas/SelfHeatingValue'
              measuring_current: '#/components/schemas/MeasuringCurrentValue'
              leads: '#/components/schemas/LeadsValue'
              insulation: '#/components/schemas/InsulationValue'
              parasitic_emf: '#/components/schemas/ParasiticEmfValue'
              extension_cable: '#/components/schemas/ExtensionCableValue'
              inhomogeneity_scan: '#/components/schemas/InhomogeneityScanValue'
              new_thermocouple: '#/components/schemas/NewThermocoupleValue'
              reference_junction: '#/components/schemas/ReferenceJunctionValue'
              heat_treatment: '#/components/schemas/HeatTreatmentValue'
      required:
      - id
      - instrument
      - session
      - test
      - url
    ObservationRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        channel:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        point:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        test:
          anyOf:
          - $ref: '#/components/schemas/HysteresisValue'
          - $ref: '#/components/schemas/ZeroCheckValue'
          - $ref: '#/components/schemas/EmergentStemValue'
          - $ref: '#/components/schemas/ImmersionValue'
          - $ref: '#/components/schemas/SelfHeatingValue'
          - $ref: '#/components/schemas/MeasuringCurrentValue'
          - $ref: '#/components/schemas/LeadsValue'
          - $ref: '#/components/schemas/InsulationValue'
          - $ref: '#/components/schemas/ParasiticEmfValue'
          - $ref: '#/components/schemas/ExtensionCableValue'
          - $ref: '#/components/schemas/InhomogeneityScanValue'
          - $ref: '#/components/schemas/NewThermocoupleValue'
          - $ref: '#/components/schemas/ReferenceJunctionValue'
          - $ref: '#/components/schemas/HeatTreatmentValue'
          discriminator:
            propertyName: kind
            mapping:
              hysteresis: '#/components/schemas/HysteresisValue'
              zero: '#/components/schemas/ZeroCheckValue'
              emergent_stem: '#/components/schemas/EmergentStemValue'
              immersion: '#/components/schemas/ImmersionValue'
              self_heating: '#/components/schemas/SelfHeatingValue'
              measuring_current: '#/components/schemas/MeasuringCurrentValue'
              leads: '#/components/schemas/LeadsValue'
              insulation: '#/components/schemas/InsulationValue'
              parasitic_emf: '#/components/schemas/ParasiticEmfValue'
              extension_cable: '#/components/schemas/ExtensionCableValue'
              inhomogeneity_scan: '#/components/schemas/InhomogeneityScanValue'
              new_thermocouple: '#/components/schemas/NewThermocoupleValue'
              reference_junction: '#/components/schemas/ReferenceJunctionValue'
              heat_treatment: '#/components/schemas/HeatTreatmentValue'
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - instrument
      - session
      - test
    OptionValue:
      title: OptionValue
      type: object
      properties:
        value:
          type: string
        label:
          type: string
        reads_as:
          type: string
      required:
      - value
      - label
      - reads_as
      additionalProperties: false
    Order:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        instrument:
          type: string
          format: uri
          readOnly: true
        customer:
          type:
          - string
          - 'null'
          format: uri
        status:
          enum:
          - open
          - in_review
          - certified
          - rejected
          - cancelled
          type: string
          description: |-
            * `open` - Open
            * `in_review` - In review
            * `certified` - Certified
            * `rejected` - Rejected, not calibrated
            * `cancelled` - Cancelled
          x-spec-enum-id: 60bbe7578045fff6
          readOnly: true
          default: open
        sessions:
          type: array
          items:
            type: string
            format: uri
          readOnly: true
        order_reference:
          type: string
          title: Customer's order number
          maxLength: 80
        received_on:
          type:
          - string
          - 'null'
          format: date
          title: Date of receipt
        condition:
          type: string
          title: Condition on receipt
          description: Such as “Undamaged; battery replaced”.
          maxLength: 300
        remarks:
          type: string
          description: 'Printed on the certificate: adjustments, departures from the
            method.'
          maxLength: 2000
        rejection_reason:
          type: string
          readOnly: true
        is_amending:
          type: boolean
          readOnly: true
          default: false
        language:
          enum:
          - en
          - de
          - fr
          - es
          - ''
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
        prints_budgets:
          type: boolean
          title: The certificate has the budgets as an annex
        unit:
          enum:
          - °C
          - °F
          - K
          - ''
          type: string
          description: |-
            * `°C` - °C
            * `°F` - °F
            * `K` - K
          x-spec-enum-id: 3527f5f4b93de274
          title: Results in
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          anyOf:
          - $ref: '#/components/schemas/DecisionRuleValue'
          - type: 'null'
        results_url:
          type: string
          format: uri
          readOnly: true
      required:
      - id
      - instrument
      - is_amending
      - rejection_reason
      - results_url
      - sessions
      - status
      - url
    OrderResults:
      type: object
      properties:
        state:
          enum:
          - calculating
          - stale
          - blocked
          - ready
          - in_review
          - certified
          - rejected
          - cancelled
          type: string
          x-spec-enum-id: 1fa52daa090b2552
          description: |-
            The order's status once it is not open. While it is stale, ask its session to `calculate/`.

            * `calculating` - calculating
            * `stale` - stale
            * `blocked` - blocked
            * `ready` - ready
            * `in_review` - in_review
            * `certified` - certified
            * `rejected` - rejected
            * `cancelled` - cancelled
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
        points:
          type: array
          items:
            $ref: '#/components/schemas/PointResult'
        curves:
          type: array
          items:
            $ref: '#/components/schemas/CurveValue'
      required:
      - curves
      - points
      - problems
      - state
      - warnings
    OriginValue:
      title: OriginValue
      description: The record that something came from.
      type: object
      properties:
        type:
          type: string
        id:
          type: integer
        label:
          type: string
      required:
      - type
      - id
      - label
      additionalProperties: false
    OtherColumnValue:
      title: OtherColumnValue
      type: object
      properties:
        name:
          type: string
        taken_for:
          type: string
      required:
      - name
      - taken_for
      additionalProperties: false
    Outlook:
      type: object
      properties:
        at_unit:
          type: string
        change_unit:
          type: string
        rows:
          type: array
          items:
            $ref: '#/components/schemas/DriftRow'
        suggested_interval_months:
          type:
          - integer
          - 'null'
        reasoning:
          type: string
      required:
      - at_unit
      - change_unit
      - reasoning
      - rows
      - suggested_interval_months
    PaginatedAccountList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Account'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedAuditEntryList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/AuditEntry'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedCalibrationRecordList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationRecord'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedCertificateSummaryList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/CertificateSummary'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedCharacterisationList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Characterisation'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedCustomerList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Customer'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedDoubtList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Doubt'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedEventList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Event'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedImpactList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Impact'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedImpactReviewList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ImpactReview'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedInstrumentList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Instrument'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedIntermediateCheckList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/IntermediateCheck'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedJobList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Job'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedLaboratoryList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Laboratory'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedLogImportList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/LogImport'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedObservationList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Observation'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedOrderList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Order'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedPointList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Point'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedProcedureList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Procedure'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedReadingList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Reading'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedSealList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Seal'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedSessionList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Session'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedSheetImportList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/SheetImport'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedStoredFileList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/StoredFile'
        next:
          type:
          - string
          - 'null'
          format: uri
    PaginatedTokenList:
      type: object
      required:
      - results
      - next
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
        next:
          type:
          - string
          - 'null'
          format: uri
    ParasiticEmfValue:
      title: ParasiticEmfValue
      description: Readings in µV with the circuit shorted at the thermocouple's terminals.
      type: object
      properties:
        kind:
          enum:
          - parasitic_emf
        readings:
          type: array
          items:
            type: number
      required:
      - kind
      - readings
      additionalProperties: false
    PatchedAccountRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        username:
          type: string
          minLength: 1
          pattern: ^[\w.@+-]+$
          maxLength: 60
        full_name:
          type: string
          minLength: 1
          description: As it is printed on certificates.
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - technician
            - quality_manager
            - auditor
            - administrator
            type: string
            description: |-
              * `technician` - Technician
              * `quality_manager` - Quality manager
              * `auditor` - Auditor
              * `administrator` - Administrator
            x-spec-enum-id: bc397c008c466bc3
          maxItems: 4
        is_active:
          type: boolean
          title: Active
          description: An inactive account cannot sign in or use tokens.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedCalibrationRecordRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        issuer:
          type: string
          minLength: 1
          description: The laboratory that calibrated it.
          maxLength: 160
        accreditation:
          type: string
          title: Issuer's accreditation
          description: The body and number, such as UKAS 0175.
          maxLength: 160
        traceable_to:
          type: string
          description: The national institute that its certificate names, for the
            chain's diagram.
          maxLength: 160
        number:
          type: string
          minLength: 1
          title: Certificate number
          maxLength: 80
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        unit:
          enum:
          - Ω
          - µV
          - ''
          type: string
          x-spec-enum-id: b93449eda8cf26ec
          title: Quantity
          description: |-
            Of a readout. One that measures both has a record for each.

            * `Ω` - Resistance, in Ω
            * `µV` - Emf, in µV
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated from
          description: Its lowest point, such as −40.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Calibrated to
          description: Its highest point, such as 420.
        margin:
          type:
          - number
          - 'null'
          format: double
          description: How far beyond that range a reading may lie. Empty means 0.5
            K, or nothing for a readout.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        points:
          type: array
          items:
            type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          description: '[temperature, signal] pairs, to which `fit_model` fits the
            characteristic.'
        fit_model:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        assigned_value:
          type:
          - number
          - 'null'
          format: double
          description: Such as 100.00021 Ω, or 29.7646 °C.
        intervention:
          enum:
          - none
          - adjusted
          - repaired
          type: string
          description: |-
            * `none` - Left as it was
            * `adjusted` - Adjusted
            * `repaired` - Repaired: its history starts anew
          x-spec-enum-id: 17e7b028b969fd20
          title: At this calibration it was
        as_found:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
          description: The characteristic before an `intervention`.
        as_found_value:
          type:
          - number
          - 'null'
          format: double
          title: Value as found
          description: Before it was altered, such as 100.0013.
        covers_interpolation:
          type: boolean
          title: The certificate's uncertainty also holds between its points
        current:
          type:
          - number
          - 'null'
          format: double
          title: Measuring current (mA)
          description: At which it was calibrated, such as 1; 0 if the results are
            reduced to zero current.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedCharacterisationRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        configuration:
          type: string
          description: The insert, fluid or block, such as “Silicone oil”. Leave it
            empty if there is only one.
          maxLength: 80
        basis:
          type: string
          minLength: 1
          description: Where the figures come from, such as “Maker's data sheet”.
          maxLength: 200
        measured_on:
          type: string
          format: date
          title: Date of measurement
        valid_until:
          type: string
          format: date
          description: Leave it empty to go by the instrument's interval.
        range_lower:
          type: number
          format: double
          title: Holds from (°C)
          description: Such as −30; 0 for an ice point.
        range_upper:
          type: number
          format: double
          title: Holds to (°C)
          description: Such as 150; 0 for an ice point.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        runs:
          type: array
          items:
            anyOf:
            - $ref: '#/components/schemas/StabilityValue'
            - $ref: '#/components/schemas/UniformityValue'
            - $ref: '#/components/schemas/LoadingValue'
            - $ref: '#/components/schemas/SourceHysteresisValue'
            discriminator:
              propertyName: kind
              mapping:
                stability: '#/components/schemas/StabilityValue'
                uniformity: '#/components/schemas/UniformityValue'
                loading: '#/components/schemas/LoadingValue'
                source_hysteresis: '#/components/schemas/SourceHysteresisValue'
        probes:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          maxItems: 100
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedCustomerRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 160
        address:
          type: string
          description: As it is printed on certificates.
          maxLength: 400
        contact:
          type: string
          title: Contact person
          maxLength: 120
        email:
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - de
          - fr
          - es
          - ''
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
          title: Language of certificates
        decision_rule:
          anyOf:
          - $ref: '#/components/schemas/DecisionRuleValue'
          - type: 'null'
        prints_due_dates:
          type: boolean
          title: The customer has agreed to due dates on certificates and labels
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedInstrumentRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        kind:
          enum:
          - digital
          - logger
          - dial
          - thermograph
          - glass
          - glass_maximum
          - glass_minimum
          - sprt
          - prt
          - thermistor
          - thermocouple
          - readout
          - bridge
          - resistor
          - bath
          - dry_block
          - furnace
          - chamber
          - ice_point
          - fixed_point
          type: string
          description: |-
            * `digital` - Digital thermometer
            * `logger` - Data logger
            * `dial` - Dial thermometer
            * `thermograph` - Thermograph
            * `glass` - Liquid-in-glass thermometer
            * `glass_maximum` - Maximum liquid-in-glass thermometer
            * `glass_minimum` - Minimum liquid-in-glass thermometer
            * `sprt` - Standard platinum resistance thermometer
            * `prt` - Industrial platinum resistance thermometer
            * `thermistor` - Thermistor
            * `thermocouple` - Thermocouple
            * `readout` - Readout or multimeter
            * `bridge` - Resistance ratio bridge
            * `resistor` - Standard resistor
            * `bath` - Liquid bath
            * `dry_block` - Dry block
            * `furnace` - Furnace
            * `chamber` - Climatic chamber
            * `ice_point` - Ice point
            * `fixed_point` - Fixed-point cell
          x-spec-enum-id: 82cbda9889e6429b
        customer:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        is_standard:
          type: boolean
          title: It is a standard of this laboratory
          description: A standard has calibration records and can be a session's reference.
        maker:
          type: string
          maxLength: 80
        model:
          type: string
          maxLength: 80
        serial_number:
          type: string
          maxLength: 80
        asset_number:
          type: string
          description: Your own name for it, such as REF-02. No two instruments share
            one.
          maxLength: 40
        location:
          type: string
          maxLength: 120
        interval_months:
          type:
          - integer
          - 'null'
          maximum: 240
          minimum: 1
          title: Calibration interval (months)
          description: Such as 12. It sets due dates.
        drift_limit:
          type:
          - number
          - 'null'
          format: double
          description: 'The most that it may change between two calibrations, such
            as 0.02: in K, or for a readout or resistor in ppm. Beyond that it is
            quarantined.'
        drift_method:
          enum:
          - largest_change
          - trend
          type: string
          x-spec-enum-id: 8944ac6b8a062398
          title: Drift in budgets
          description: |-
            A trend needs three calibrations; until then the largest change counts.

            * `largest_change` - The largest change in its history
            * `trend` - Corrected for a linear trend
        unit:
          type: string
          title: Read in
          description: By default °C, Ω or µV, as suits the kind.
          maxLength: 4
        range_lower:
          type:
          - number
          - 'null'
          format: double
          title: Range from (°C)
          description: Such as −50.
        range_upper:
          type:
          - number
          - 'null'
          format: double
          title: Range to (°C)
          description: Such as 300.
        resolution:
          type:
          - number
          - 'null'
          format: double
          description: The display's last digit, such as 0.1.
        scale_division:
          type:
          - number
          - 'null'
          format: double
          description: The step between two marks, such as 0.5.
        division_length:
          type:
          - number
          - 'null'
          format: double
          title: Length of a division (mm)
          description: Under 0.5 mm a division is read whole, under 1 mm in halves,
            otherwise in quarters.
        division_parts:
          type:
          - integer
          - 'null'
          maximum: 20
          minimum: 1
          title: Parts read in a division
          description: 5 if you read to a fifth of a division. Leave it empty to go
            by the length.
        channels:
          type: integer
          maximum: 120
          minimum: 1
          description: Each gets its own results. Such as 4.
        liquid:
          enum:
          - mercury
          - spirit
          - ''
          type: string
          description: |-
            * `mercury` - Mercury
            * `spirit` - Spirit
          x-spec-enum-id: ef5df9c7efdd9955
        expansion:
          type:
          - number
          - 'null'
          format: double
          title: Apparent expansion (1/K)
          description: Leave it empty for 0.00016 (mercury) or 0.001 (spirit).
        specified_stem_temperature:
          type:
          - number
          - 'null'
          format: double
          title: Specified stem temperature (°C)
          description: For partial immersion, such as 20. Leave it empty for total
            immersion.
        characteristic:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenValue'
          - $ref: '#/components/schemas/Its90Value'
          - $ref: '#/components/schemas/SteinhartHartValue'
          - $ref: '#/components/schemas/ThermocoupleValue'
          - $ref: '#/components/schemas/CorrectionPolynomialValue'
          - $ref: '#/components/schemas/CorrectionTableValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenValue'
              its90: '#/components/schemas/Its90Value'
              steinhart_hart: '#/components/schemas/SteinhartHartValue'
              thermocouple: '#/components/schemas/ThermocoupleValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialValue'
              correction_table: '#/components/schemas/CorrectionTableValue'
        wires:
          enum:
          - 2
          - 3
          - 4
          - null
          type:
          - integer
          - 'null'
          x-spec-enum-id: 1a82f8e38e5bf433
          description: |-
            With 2 or 3, the leads add a term.

            * `2` - 2
            * `3` - 3
            * `4` - 4
          minimum: 0
          maximum: 9223372036854775807
        probe_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Probe diameter (mm)
          description: Such as 6, for dry blocks.
        element_length:
          type:
          - number
          - 'null'
          format: double
          title: Element length (mm)
          description: Such as 20, for dry blocks.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        notes:
          type: string
          maxLength: 4000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedLaboratoryRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        name:
          type: string
          minLength: 1
          title: Laboratory name
          maxLength: 160
        address:
          type: string
          minLength: 1
          description: As it is printed on certificates.
          maxLength: 400
        country:
          description: Its ISO 3166 code, such as SI, for digital certificates.
          anyOf:
          - type: string
            pattern: ^[A-Z]{2}$
            maxLength: 2
          - type: string
            maxLength: 0
        email:
          description: It is printed on certificates.
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        accreditation:
          type: string
          description: The accreditation body and number, if any. It is printed where
            a point is within the scope.
          maxLength: 200
        time_zone:
          type: string
          minLength: 1
          maxLength: 60
        language:
          enum:
          - en
          - de
          - fr
          - es
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
          title: Usual language
        traceability_statement:
          type: string
          description: Leave it empty for LabCal's wording. Yours is printed as typed,
            in every language.
          maxLength: 600
        closing_statement:
          type: string
          description: Leave it empty for LabCal's wording. Yours is printed as typed,
            in every language.
          maxLength: 600
        number_pattern:
          type: string
          minLength: 1
          title: Certificate numbers
          description: LC-{year}-{number:4} gives LC-2026-0001. With {year}, counting
            starts again each year.
          maxLength: 40
        paper_size:
          enum:
          - A4
          - Letter
          type: string
          description: |-
            * `A4` - A4
            * `Letter` - Letter
          x-spec-enum-id: 22f2818f4d69c802
        independent_signing:
          type: boolean
          title: Nobody signs their own work
          description: Turn this off only where one person both measures and signs.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedLogImportRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        files:
          type: array
          items:
            $ref: '#/components/schemas/LogFileValue'
        arrangement:
          enum:
          - sequence
          - parallel
          - ''
          type: string
          description: |-
            * `sequence` - One after another, with the same channels
            * `parallel` - Side by side, one for each logger
          x-spec-enum-id: 18b69d6797ee12e8
          title: The files lie
        assignments:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/AssignmentValue'
        windows:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/WindowValue'
        max_range:
          type: number
          format: double
          title: Settled within (K)
        min_seconds:
          type: number
          format: double
          title: For at least (seconds)
        takes_dates:
          type: boolean
          title: Take each point's date from the log
        direction:
          enum:
          - volume
          - axial
          - radial
          type: string
          description: |-
            * `volume` - The whole working volume
            * `axial` - Axial
            * `radial` - Radial
          x-spec-enum-id: 3b3f3dfbda44c762
        zone_height:
          type:
          - number
          - 'null'
          format: double
          title: Height of the zone (mm)
        replacement_reason:
          type: string
          title: Reason, if saved readings are replaced
          maxLength: 500
    PatchedObservationRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        channel:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        point:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        test:
          anyOf:
          - $ref: '#/components/schemas/HysteresisValue'
          - $ref: '#/components/schemas/ZeroCheckValue'
          - $ref: '#/components/schemas/EmergentStemValue'
          - $ref: '#/components/schemas/ImmersionValue'
          - $ref: '#/components/schemas/SelfHeatingValue'
          - $ref: '#/components/schemas/MeasuringCurrentValue'
          - $ref: '#/components/schemas/LeadsValue'
          - $ref: '#/components/schemas/InsulationValue'
          - $ref: '#/components/schemas/ParasiticEmfValue'
          - $ref: '#/components/schemas/ExtensionCableValue'
          - $ref: '#/components/schemas/InhomogeneityScanValue'
          - $ref: '#/components/schemas/NewThermocoupleValue'
          - $ref: '#/components/schemas/ReferenceJunctionValue'
          - $ref: '#/components/schemas/HeatTreatmentValue'
          discriminator:
            propertyName: kind
            mapping:
              hysteresis: '#/components/schemas/HysteresisValue'
              zero: '#/components/schemas/ZeroCheckValue'
              emergent_stem: '#/components/schemas/EmergentStemValue'
              immersion: '#/components/schemas/ImmersionValue'
              self_heating: '#/components/schemas/SelfHeatingValue'
              measuring_current: '#/components/schemas/MeasuringCurrentValue'
              leads: '#/components/schemas/LeadsValue'
              insulation: '#/components/schemas/InsulationValue'
              parasitic_emf: '#/components/schemas/ParasiticEmfValue'
              extension_cable: '#/components/schemas/ExtensionCableValue'
              inhomogeneity_scan: '#/components/schemas/InhomogeneityScanValue'
              new_thermocouple: '#/components/schemas/NewThermocoupleValue'
              reference_junction: '#/components/schemas/ReferenceJunctionValue'
              heat_treatment: '#/components/schemas/HeatTreatmentValue'
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedOrderRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        customer:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
        order_reference:
          type: string
          title: Customer's order number
          maxLength: 80
        received_on:
          type:
          - string
          - 'null'
          format: date
          title: Date of receipt
        condition:
          type: string
          title: Condition on receipt
          description: Such as “Undamaged; battery replaced”.
          maxLength: 300
        remarks:
          type: string
          description: 'Printed on the certificate: adjustments, departures from the
            method.'
          maxLength: 2000
        language:
          enum:
          - en
          - de
          - fr
          - es
          - ''
          type: string
          description: |-
            * `en` - English
            * `de` - German
            * `fr` - French
            * `es` - Spanish
          x-spec-enum-id: 3f56cedd239ca91d
        prints_budgets:
          type: boolean
          title: The certificate has the budgets as an annex
        unit:
          enum:
          - °C
          - °F
          - K
          - ''
          type: string
          description: |-
            * `°C` - °C
            * `°F` - °F
            * `K` - K
          x-spec-enum-id: 3527f5f4b93de274
          title: Results in
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          anyOf:
          - $ref: '#/components/schemas/DecisionRuleValue'
          - type: 'null'
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedPointRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        nominal:
          type: number
          format: double
          title: Nominal temperature (°C)
          description: The set point, in °C.
        measured_on:
          type: string
          format: date
          title: Date of measurement
        technician:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        stage:
          enum:
          - as_found
          - as_left
          type: string
          description: |-
            * `as_found` - As found
            * `as_left` - As left, after an adjustment or repair
          x-spec-enum-id: 756cf189234173e3
        direction:
          enum:
          - rising
          - falling
          type: string
          description: |-
            * `rising` - Rising: reached from below
            * `falling` - Falling: reached from above
          x-spec-enum-id: d4d36ef2ce1aec4f
        source:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: The bath, block, furnace, chamber or fixed point.
        reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: A standard; or the source itself, if it is a fixed point or
            its display is read.
        second_reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          description: With two, their mean is the reference temperature.
        readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Reference's readout
          description: It also serves every sensor that has no other.
        second_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Second reference's readout
          description: Empty for the first reference's.
        item_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Instruments' readout
          description: For those read in Ω or µV. Empty for the reference's.
        resistor:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Standard resistor
          description: For a bridge, whose readings are ratios to it.
        configuration:
          type: string
          description: That of the source's characterisation.
          maxLength: 80
        immersion_depth:
          type:
          - number
          - 'null'
          format: double
          title: Immersion (mm)
          description: Such as 150.
        hole_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Hole diameter (mm)
          description: In a dry block's insert, such as 6.3.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedProcedureRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 120
        description:
          type: string
          minLength: 1
          title: Method
          description: A sentence or two, as the certificate describes the method.
          maxLength: 2000
        set_points:
          type: array
          items:
            type: number
        cycle:
          enum:
          - simultaneous
          - blocks
          - symmetric
          - symmetric_two_references
          type: string
          x-spec-enum-id: 27e91b6f2df83d3e
          title: Order of reading
          description: |-
            Such as simultaneous, for a scanner.

            * `simultaneous` - Simultaneous: all thermometers read together
            * `blocks` - Blocks: reference, then instrument, then reference again
            * `symmetric` - Reference → instrument → instrument → reference
            * `symmetric_two_references` - Reference 1 → instrument → reference 2 → reference 2 → instrument → reference 1
        polarity_reversal:
          type: boolean
          title: Each emf is read in both polarities
          description: 'For thermocouples: it cancels parasitic voltages.'
        minimum_cycles:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          title: Least number of cycles
          description: For blocks, the readings in each block. Such as 5 or 10.
        stability_limit:
          type: number
          format: double
          title: Stability criterion (K)
          description: The most that the reference may vary at a point, such as 0.05.
        set_point_limit:
          type: number
          format: double
          title: Nearness to the set point (K)
          description: How far the reference may be from it, such as 1.
        type_a:
          enum:
          - paired
          - separate
          - single
          - range
          - pooled
          type: string
          x-spec-enum-id: bec806e789c57003
          title: Type A evaluation
          description: |-
            Paired differences cancel a bath's swings.

            * `paired` - Mean of the paired differences
            * `separate` - Mean of reference and instrument separately
            * `single` - Standard deviation of a single reading
            * `range` - Range of the readings, as a full width
            * `pooled` - A pooled standard deviation from earlier work
        pooled_deviation:
          type:
          - number
          - 'null'
          format: double
          title: Pooled standard deviation (K)
          description: Of one difference, such as 0.004.
        pooled_dof:
          type:
          - number
          - 'null'
          format: double
          title: Its degrees of freedom
          description: Such as 50.
        independent_references:
          type: boolean
          title: Two references are independent
          description: Otherwise their terms count as fully correlated, as when one
            laboratory calibrated both.
        coverage:
          $ref: '#/components/schemas/CoverageValue'
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        switched_off:
          type: array
          items:
            $ref: '#/components/schemas/SwitchedOffValue'
        quantity:
          enum:
          - error
          - correction
          type: string
          x-spec-enum-id: b9baed41eaa0ad73
          title: The certificate gives
          description: |-
            Reading 20.1 at 20.0 °C, the error is +0.1.

            * `error` - Error: indication − reference
            * `correction` - Correction: reference − indication
        unit:
          enum:
          - °C
          - °F
          - K
          type: string
          description: |-
            * `°C` - °C
            * `°F` - °F
            * `K` - K
          x-spec-enum-id: 3527f5f4b93de274
        rounding:
          $ref: '#/components/schemas/RoundingValue'
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          $ref: '#/components/schemas/DecisionRuleValue'
        fit:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        table_step:
          type: number
          format: double
          title: Step of the curve's table (K)
          description: Such as 10.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedSessionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        title:
          type: string
          description: Optional, to recognise it in lists.
          maxLength: 120
        procedure:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        place:
          type: string
          title: Place of work
          description: If it is not the laboratory.
          maxLength: 200
        ambient_temperature:
          type: number
          format: double
          maximum: 60
          minimum: -60
          title: Ambient temperature (°C)
          description: Such as 23.
        ambient_variation:
          type:
          - number
          - 'null'
          format: double
          title: Its variation (± K)
          description: Such as 2.
        ambient_humidity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          title: Relative humidity (%)
          description: Such as 45.
        notes:
          type: string
          description: Not printed on certificates.
          maxLength: 4000
        instruments:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          writeOnly: true
          description: Added to the session.
          maxItems: 1000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
    PatchedSheetImportRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        answers:
          type: object
          additionalProperties:
            type: string
        columns:
          type: object
          additionalProperties:
            type: string
        meanings:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
        defaults:
          type: object
          additionalProperties:
            type: string
        left_out_lines:
          type: array
          items:
            type: integer
    PersonValue:
      title: PersonValue
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
      required:
      - id
      - name
      additionalProperties: false
    PlacingValue:
      title: PlacingValue
      description: |-
        One probe's mean at one position. Those of one round were read at the same time.

        A probe without a position only follows the source's changes between the rounds.
      type: object
      properties:
        round:
          type: integer
        probe:
          type: string
        position:
          type: string
          default: ''
        reading:
          type: number
      required:
      - round
      - probe
      - reading
      additionalProperties: false
    PlanToolRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        procedure:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        temperatures:
          type: array
          items:
            type: number
            format: double
          maxItems: 60
        item:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: Without one, the instrument is taken to be perfect.
        type_a:
          type: number
          format: double
          description: The expected type A uncertainty, in K.
        configuration:
          type: string
          default: ''
        source:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        second_reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        second_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        item_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        resistor:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      required:
      - procedure
      - reference
      - source
      - temperatures
    Plateau:
      type: object
      description: Rows are counted from 0, and both are included.
      properties:
        first_row:
          type: integer
        last_row:
          type: integer
        means:
          type: object
          additionalProperties:
            type:
            - number
            - 'null'
            format: double
      required:
      - first_row
      - last_row
      - means
    Point:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        session:
          type: string
          format: uri
        nominal:
          type: number
          format: double
          title: Nominal temperature (°C)
          description: The set point, in °C.
        measured_on:
          type: string
          format: date
          title: Date of measurement
        technician:
          type: string
          format: uri
        stage:
          enum:
          - as_found
          - as_left
          type: string
          description: |-
            * `as_found` - As found
            * `as_left` - As left, after an adjustment or repair
          x-spec-enum-id: 756cf189234173e3
        direction:
          enum:
          - rising
          - falling
          type: string
          description: |-
            * `rising` - Rising: reached from below
            * `falling` - Falling: reached from above
          x-spec-enum-id: d4d36ef2ce1aec4f
        source:
          type: string
          format: uri
          description: The bath, block, furnace, chamber or fixed point.
        reference:
          type: string
          format: uri
          description: A standard; or the source itself, if it is a fixed point or
            its display is read.
        second_reference:
          type:
          - string
          - 'null'
          format: uri
          description: With two, their mean is the reference temperature.
        readout:
          type:
          - string
          - 'null'
          format: uri
          title: Reference's readout
          description: It also serves every sensor that has no other.
        second_readout:
          type:
          - string
          - 'null'
          format: uri
          title: Second reference's readout
          description: Empty for the first reference's.
        item_readout:
          type:
          - string
          - 'null'
          format: uri
          title: Instruments' readout
          description: For those read in Ω or µV. Empty for the reference's.
        resistor:
          type:
          - string
          - 'null'
          format: uri
          title: Standard resistor
          description: For a bridge, whose readings are ratios to it.
        configuration:
          type: string
          description: That of the source's characterisation.
          maxLength: 80
        immersion_depth:
          type:
          - number
          - 'null'
          format: double
          title: Immersion (mm)
          description: Such as 150.
        hole_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Hole diameter (mm)
          description: In a dry block's insert, such as 6.3.
        is_discarded:
          type: boolean
          readOnly: true
        omitted_orders:
          type: array
          items:
            type: string
          readOnly: true
          description: Those of the session that are not measured here.
      required:
      - id
      - is_discarded
      - nominal
      - omitted_orders
      - reference
      - session
      - source
      - url
    PointRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        nominal:
          type: number
          format: double
          title: Nominal temperature (°C)
          description: The set point, in °C.
        measured_on:
          type: string
          format: date
          title: Date of measurement
        technician:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        stage:
          enum:
          - as_found
          - as_left
          type: string
          description: |-
            * `as_found` - As found
            * `as_left` - As left, after an adjustment or repair
          x-spec-enum-id: 756cf189234173e3
        direction:
          enum:
          - rising
          - falling
          type: string
          description: |-
            * `rising` - Rising: reached from below
            * `falling` - Falling: reached from above
          x-spec-enum-id: d4d36ef2ce1aec4f
        source:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: The bath, block, furnace, chamber or fixed point.
        reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          description: A standard; or the source itself, if it is a fixed point or
            its display is read.
        second_reference:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          description: With two, their mean is the reference temperature.
        readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Reference's readout
          description: It also serves every sensor that has no other.
        second_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Second reference's readout
          description: Empty for the first reference's.
        item_readout:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Instruments' readout
          description: For those read in Ω or µV. Empty for the reference's.
        resistor:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
          - type: 'null'
          title: Standard resistor
          description: For a bridge, whose readings are ratios to it.
        configuration:
          type: string
          description: That of the source's characterisation.
          maxLength: 80
        immersion_depth:
          type:
          - number
          - 'null'
          format: double
          title: Immersion (mm)
          description: Such as 150.
        hole_diameter:
          type:
          - number
          - 'null'
          format: double
          title: Hole diameter (mm)
          description: In a dry block's insert, such as 6.3.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - nominal
      - reference
      - session
      - source
    PointResult:
      type: object
      description: Unrounded, in °C and K. `printed` has the certificate's text.
      properties:
        point_url:
          type: string
          format: uri
          readOnly: true
        channel:
          type: integer
        stage:
          enum:
          - as_found
          - as_left
          type: string
          description: |-
            * `as_found` - as_found
            * `as_left` - as_left
          x-spec-enum-id: 87e8a44b90cb8e02
        direction:
          enum:
          - rising
          - falling
          type: string
          description: |-
            * `rising` - rising
            * `falling` - falling
          x-spec-enum-id: 809c2a6128e4736c
        nominal:
          type: number
          format: double
        reference:
          type: number
          format: double
        reference_uncertainty:
          type: number
          format: double
          description: The standard uncertainty of `reference`.
        indication:
          type: number
          format: double
        error:
          type: number
          format: double
          description: Indication − reference.
        correction:
          type: number
          format: double
          description: Reference − indication.
        standard_uncertainty:
          type: number
          format: double
        effective_dof:
          type:
          - number
          - 'null'
          format: double
        coverage_factor:
          type: number
          format: double
        expanded_uncertainty:
          type: number
          format: double
          description: Raised to the CMC, where the budget gives less.
        cmc:
          type:
          - number
          - 'null'
          format: double
          description: Null where the point is outside the accreditation.
        attained_coverage:
          type:
          - number
          - 'null'
          format: double
        cycles:
          type: integer
        signal:
          anyOf:
          - $ref: '#/components/schemas/SignalValue'
          - type: 'null'
        printed:
          $ref: '#/components/schemas/PrintedValue'
        conformity:
          anyOf:
          - $ref: '#/components/schemas/ConformityValue'
          - type: 'null'
        conditions:
          type: array
          items:
            type: string
        budget:
          type: array
          items:
            $ref: '#/components/schemas/BudgetRow'
          readOnly: true
        correlations:
          type: array
          items:
            $ref: '#/components/schemas/CorrelationValue'
      required:
      - attained_coverage
      - budget
      - channel
      - cmc
      - conditions
      - conformity
      - correction
      - correlations
      - coverage_factor
      - cycles
      - direction
      - effective_dof
      - error
      - expanded_uncertainty
      - indication
      - nominal
      - point_url
      - printed
      - reference
      - reference_uncertainty
      - signal
      - stage
      - standard_uncertainty
    PrintedShiftValue:
      title: PrintedShiftValue
      description: As the certificate printed it, and as an amendment would. The shift
        has one more digit.
      type: object
      properties:
        unit:
          type: string
        nominal:
          type: string
        error:
          type: string
        expanded_uncertainty:
          type: string
        shift:
          type: string
        new_error:
          type: string
        new_expanded_uncertainty:
          type: string
      required:
      - unit
      - nominal
      - error
      - expanded_uncertainty
      - shift
      - new_error
      - new_expanded_uncertainty
      additionalProperties: false
    PrintedSignalValue:
      title: PrintedSignalValue
      type: object
      properties:
        measured:
          type: string
        at_nominal:
          type: string
        deviation:
          type: string
        expanded_uncertainty:
          type: string
      required:
      - measured
      - at_nominal
      - deviation
      - expanded_uncertainty
      additionalProperties: false
    PrintedValue:
      title: PrintedValue
      description: In the reporting unit, with ASCII digits, sign and point.
      type: object
      properties:
        unit:
          type: string
        nominal:
          type: string
        reference:
          type: string
        indication:
          type: string
        error:
          type: string
        correction:
          type: string
        expanded_uncertainty:
          type: string
        coverage_factor:
          type: string
        signal:
          anyOf:
          - $ref: '#/components/schemas/PrintedSignalValue'
          - type: 'null'
          default: null
      required:
      - unit
      - nominal
      - reference
      - indication
      - error
      - correction
      - expanded_uncertainty
      - coverage_factor
      additionalProperties: false
    Procedure:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        name:
          type: string
          maxLength: 120
        description:
          type: string
          title: Method
          description: A sentence or two, as the certificate describes the method.
          maxLength: 2000
        set_points:
          type: array
          items:
            type: number
        cycle:
          enum:
          - simultaneous
          - blocks
          - symmetric
          - symmetric_two_references
          type: string
          x-spec-enum-id: 27e91b6f2df83d3e
          title: Order of reading
          description: |-
            Such as simultaneous, for a scanner.

            * `simultaneous` - Simultaneous: all thermometers read together
            * `blocks` - Blocks: reference, then instrument, then reference again
            * `symmetric` - Reference → instrument → instrument → reference
            * `symmetric_two_references` - Reference 1 → instrument → reference 2 → reference 2 → instrument → reference 1
        polarity_reversal:
          type: boolean
          title: Each emf is read in both polarities
          description: 'For thermocouples: it cancels parasitic voltages.'
        minimum_cycles:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          title: Least number of cycles
          description: For blocks, the readings in each block. Such as 5 or 10.
        stability_limit:
          type: number
          format: double
          title: Stability criterion (K)
          description: The most that the reference may vary at a point, such as 0.05.
        set_point_limit:
          type: number
          format: double
          title: Nearness to the set point (K)
          description: How far the reference may be from it, such as 1.
        type_a:
          enum:
          - paired
          - separate
          - single
          - range
          - pooled
          type: string
          x-spec-enum-id: bec806e789c57003
          title: Type A evaluation
          description: |-
            Paired differences cancel a bath's swings.

            * `paired` - Mean of the paired differences
            * `separate` - Mean of reference and instrument separately
            * `single` - Standard deviation of a single reading
            * `range` - Range of the readings, as a full width
            * `pooled` - A pooled standard deviation from earlier work
        pooled_deviation:
          type:
          - number
          - 'null'
          format: double
          title: Pooled standard deviation (K)
          description: Of one difference, such as 0.004.
        pooled_dof:
          type:
          - number
          - 'null'
          format: double
          title: Its degrees of freedom
          description: Such as 50.
        independent_references:
          type: boolean
          title: Two references are independent
          description: Otherwise their terms count as fully correlated, as when one
            laboratory calibrated both.
        coverage:
          $ref: '#/components/schemas/CoverageValue'
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        switched_off:
          type: array
          items:
            $ref: '#/components/schemas/SwitchedOffValue'
        quantity:
          enum:
          - error
          - correction
          type: string
          x-spec-enum-id: b9baed41eaa0ad73
          title: The certificate gives
          description: |-
            Reading 20.1 at 20.0 °C, the error is +0.1.

            * `error` - Error: indication − reference
            * `correction` - Correction: reference − indication
        unit:
          enum:
          - °C
          - °F
          - K
          type: string
          description: |-
            * `°C` - °C
            * `°F` - °F
            * `K` - K
          x-spec-enum-id: 3527f5f4b93de274
        rounding:
          $ref: '#/components/schemas/RoundingValue'
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          $ref: '#/components/schemas/DecisionRuleValue'
        fit:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        table_step:
          type: number
          format: double
          title: Step of the curve's table (K)
          description: Such as 10.
        status:
          enum:
          - draft
          - approved
          - superseded
          - retired
          type: string
          description: |-
            * `draft` - Draft
            * `approved` - Approved
            * `superseded` - Superseded
            * `retired` - Retired
          x-spec-enum-id: cf2be53299f37521
          readOnly: true
        version:
          type: integer
          readOnly: true
        supersedes:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_by:
          type:
          - string
          - 'null'
          format: uri
          readOnly: true
        approved_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        fingerprint:
          type: string
          description: Changes whenever the record does.
          readOnly: true
      required:
      - approved_at
      - approved_by
      - description
      - fingerprint
      - id
      - name
      - status
      - supersedes
      - url
      - version
    ProcedureRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 120
        description:
          type: string
          minLength: 1
          title: Method
          description: A sentence or two, as the certificate describes the method.
          maxLength: 2000
        set_points:
          type: array
          items:
            type: number
        cycle:
          enum:
          - simultaneous
          - blocks
          - symmetric
          - symmetric_two_references
          type: string
          x-spec-enum-id: 27e91b6f2df83d3e
          title: Order of reading
          description: |-
            Such as simultaneous, for a scanner.

            * `simultaneous` - Simultaneous: all thermometers read together
            * `blocks` - Blocks: reference, then instrument, then reference again
            * `symmetric` - Reference → instrument → instrument → reference
            * `symmetric_two_references` - Reference 1 → instrument → reference 2 → reference 2 → instrument → reference 1
        polarity_reversal:
          type: boolean
          title: Each emf is read in both polarities
          description: 'For thermocouples: it cancels parasitic voltages.'
        minimum_cycles:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          title: Least number of cycles
          description: For blocks, the readings in each block. Such as 5 or 10.
        stability_limit:
          type: number
          format: double
          title: Stability criterion (K)
          description: The most that the reference may vary at a point, such as 0.05.
        set_point_limit:
          type: number
          format: double
          title: Nearness to the set point (K)
          description: How far the reference may be from it, such as 1.
        type_a:
          enum:
          - paired
          - separate
          - single
          - range
          - pooled
          type: string
          x-spec-enum-id: bec806e789c57003
          title: Type A evaluation
          description: |-
            Paired differences cancel a bath's swings.

            * `paired` - Mean of the paired differences
            * `separate` - Mean of reference and instrument separately
            * `single` - Standard deviation of a single reading
            * `range` - Range of the readings, as a full width
            * `pooled` - A pooled standard deviation from earlier work
        pooled_deviation:
          type:
          - number
          - 'null'
          format: double
          title: Pooled standard deviation (K)
          description: Of one difference, such as 0.004.
        pooled_dof:
          type:
          - number
          - 'null'
          format: double
          title: Its degrees of freedom
          description: Such as 50.
        independent_references:
          type: boolean
          title: Two references are independent
          description: Otherwise their terms count as fully correlated, as when one
            laboratory calibrated both.
        coverage:
          $ref: '#/components/schemas/CoverageValue'
        figures:
          type: array
          items:
            $ref: '#/components/schemas/FigureValue'
        switched_off:
          type: array
          items:
            $ref: '#/components/schemas/SwitchedOffValue'
        quantity:
          enum:
          - error
          - correction
          type: string
          x-spec-enum-id: b9baed41eaa0ad73
          title: The certificate gives
          description: |-
            Reading 20.1 at 20.0 °C, the error is +0.1.

            * `error` - Error: indication − reference
            * `correction` - Correction: reference − indication
        unit:
          enum:
          - °C
          - °F
          - K
          type: string
          description: |-
            * `°C` - °C
            * `°F` - °F
            * `K` - K
          x-spec-enum-id: 3527f5f4b93de274
        rounding:
          $ref: '#/components/schemas/RoundingValue'
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          $ref: '#/components/schemas/DecisionRuleValue'
        fit:
          anyOf:
          - $ref: '#/components/schemas/CallendarVanDusenModelValue'
          - $ref: '#/components/schemas/Its90ModelValue'
          - $ref: '#/components/schemas/SteinhartHartModelValue'
          - $ref: '#/components/schemas/ThermocoupleModelValue'
          - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
          discriminator:
            propertyName: kind
            mapping:
              callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
              its90: '#/components/schemas/Its90ModelValue'
              steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
              thermocouple: '#/components/schemas/ThermocoupleModelValue'
              correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
        table_step:
          type: number
          format: double
          title: Step of the curve's table (K)
          description: Such as 10.
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - description
      - name
    Publication:
      type: object
      properties:
        name:
          type: string
        citation:
          type: string
        caveat:
          type: string
      required:
      - caveat
      - citation
      - name
    Reading:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        point:
          type: string
          format: uri
        instrument:
          type: string
          format: uri
        channel:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          default: 1
        visit:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          default: 1
        reversed:
          type: boolean
          default: false
        cycle:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        value:
          type: number
          format: double
        text:
          type: string
          maxLength: 160
        unit:
          type: string
          maxLength: 5
        entered_by:
          type: string
          format: uri
        entered_at:
          type: string
          format: date-time
        file:
          type:
          - string
          - 'null'
          format: uri
        line:
          type:
          - integer
          - 'null'
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        status:
          enum:
          - current
          - replaced
          - excluded
          type: string
          description: |-
            * `current` - Current
            * `replaced` - Replaced
            * `excluded` - Excluded
          x-spec-enum-id: 3d0631065b40f786
          default: current
        reason:
          type: string
      required:
      - cycle
      - entered_at
      - entered_by
      - id
      - instrument
      - point
      - text
      - unit
      - url
      - value
    ReadingsRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        series:
          type: array
          items:
            $ref: '#/components/schemas/SeriesRequest'
          maxItems: 1000
        reason:
          type: string
          default: ''
          description: Needed to replace a reading with another.
      required:
      - series
    ReasonRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    Recorded:
      type: object
      properties:
        recorded:
          type: integer
      required:
      - recorded
    ReferenceJunctionValue:
      title: ReferenceJunctionValue
      description: The junction's temperature in °C, and its standard uncertainty
        in K.
      type: object
      properties:
        kind:
          enum:
          - reference_junction
        temperature:
          type: number
        standard_uncertainty:
          type: number
      required:
      - kind
      - temperature
      - standard_uncertainty
      additionalProperties: false
    ReleaseCheck:
      type: object
      properties:
        title:
          type: string
        state:
          enum:
          - met
          - warning
          - blocked
          type: string
          description: |-
            * `met` - met
            * `warning` - warning
            * `blocked` - blocked
          x-spec-enum-id: 48517f86611c51b0
        problems:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
      required:
      - problems
      - state
      - title
      - warnings
    ReleaseChecks:
      type: object
      properties:
        checks:
          type: array
          items:
            $ref: '#/components/schemas/ReleaseCheck'
      required:
      - checks
    Remark:
      type: object
      properties:
        message:
          type: string
        url:
          type: string
          format: uri
          readOnly: true
          description: The record where it can be put right.
      required:
      - message
      - url
    RemoveInstrumentRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        reason:
          type: string
          default: ''
      required:
      - instrument
    RepeatRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        title:
          type: string
          description: Optional, to recognise it in lists.
          maxLength: 120
        procedure:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        place:
          type: string
          title: Place of work
          description: If it is not the laboratory.
          maxLength: 200
        ambient_temperature:
          type: number
          format: double
          maximum: 60
          minimum: -60
          title: Ambient temperature (°C)
          description: Such as 23.
        ambient_variation:
          type:
          - number
          - 'null'
          format: double
          title: Its variation (± K)
          description: Such as 2.
        ambient_humidity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          title: Relative humidity (%)
          description: Such as 45.
      required:
      - ambient_temperature
      - instrument
    Repeated:
      type: object
      properties:
        session:
          $ref: '#/components/schemas/Session'
        left_out:
          type: array
          items:
            type: string
          description: Points that could not be repeated, and why.
      required:
      - left_out
      - session
    ReportingValue:
      title: ReportingValue
      description: '`table_step` is in K.'
      type: object
      properties:
        quantity:
          enum:
          - correction
          - error
        unit:
          enum:
          - K
          - °C
          - °F
        rounding:
          $ref: '#/components/schemas/RoundingValue'
        tolerance:
          anyOf:
          - $ref: '#/components/schemas/ToleranceValue'
          - type: 'null'
        decision_rule:
          $ref: '#/components/schemas/DecisionRuleValue'
        fit:
          anyOf:
          - anyOf:
            - $ref: '#/components/schemas/CallendarVanDusenModelValue'
            - $ref: '#/components/schemas/Its90ModelValue'
            - $ref: '#/components/schemas/SteinhartHartModelValue'
            - $ref: '#/components/schemas/ThermocoupleModelValue'
            - $ref: '#/components/schemas/CorrectionPolynomialModelValue'
            discriminator:
              propertyName: kind
              mapping:
                callendar_van_dusen: '#/components/schemas/CallendarVanDusenModelValue'
                its90: '#/components/schemas/Its90ModelValue'
                steinhart_hart: '#/components/schemas/SteinhartHartModelValue'
                thermocouple: '#/components/schemas/ThermocoupleModelValue'
                correction_polynomial: '#/components/schemas/CorrectionPolynomialModelValue'
          - type: 'null'
        table_step:
          type: number
      required:
      - quantity
      - unit
      - rounding
      - tolerance
      - decision_rule
      - fit
      - table_step
      additionalProperties: false
    ReturningRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        comment:
          type: string
          minLength: 1
      required:
      - comment
    ReviewedRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        certificate:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        fingerprint:
          type: string
          minLength: 1
      required:
      - certificate
      - fingerprint
    Roster:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        technicians:
          type: array
          items:
            type: string
            format: uri
          description: Empty means every technician.
          maxItems: 1000
      required:
      - technicians
    RosterRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        technicians:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          description: Empty means every technician.
          maxItems: 1000
        reason:
          type: string
          writeOnly: true
          default: ''
      required:
      - technicians
    RoundingValue:
      title: RoundingValue
      type: object
      properties:
        digits:
          type: integer
          default: 2
        mode:
          enum:
          - nearest
          - up
          default: nearest
      required: []
      additionalProperties: false
    ScopeRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        scope:
          type: array
          items:
            $ref: '#/components/schemas/CapabilityValue'
        reason:
          type: string
          default: ''
      required:
      - scope
    Seal:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        subject:
          type: string
        is_self_signed:
          type: boolean
        valid_until:
          type: string
          format: date
        fingerprint:
          type: string
          maxLength: 128
        added_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - added_at
      - fingerprint
      - id
      - is_self_signed
      - subject
      - url
      - valid_until
    SealFileRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        file:
          type: string
          format: binary
        password:
          type: string
          default: ''
      required:
      - file
    SelfHeatingValue:
      title: SelfHeatingValue
      description: |-
        Resistance in Ω at the measuring current and at a second one, in mA.

        `share` is how far the effect may differ in another medium, as ± per cent.
      type: object
      properties:
        kind:
          enum:
          - self_heating
        current:
          type: number
        resistance:
          type: number
        second_current:
          type: number
        second_resistance:
          type: number
        reduce_to_zero_current:
          type: boolean
          default: false
        share:
          type: number
          default: 30.0
      required:
      - kind
      - current
      - resistance
      - second_current
      - second_resistance
      additionalProperties: false
    SeriesRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        instrument:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        channel:
          type: integer
          minimum: 1
          default: 1
        visit:
          enum:
          - 1
          - 2
          type: integer
          x-spec-enum-id: 6da768d788e8e4dc
          default: 1
          description: |-
            2 for the way back of a cycle, or the second block.

            * `1` - 1
            * `2` - 2
        reversed:
          type: boolean
          default: false
          description: Whether the polarity was reversed.
        first_cycle:
          type: integer
          maximum: 10000
          minimum: 1
          default: 1
        values:
          type: array
          items:
            type:
            - number
            - string
            - 'null'
          description: One for each cycle, in the column's unit. Their digits are
            kept; null skips a cycle.
          maxItems: 10000
      required:
      - instrument
      - values
    Session:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        title:
          type: string
          description: Optional, to recognise it in lists.
          maxLength: 120
        procedure:
          type: string
          format: uri
        status:
          enum:
          - open
          - in_review
          - closed
          - cancelled
          type: string
          description: |-
            * `open` - Open
            * `in_review` - In review
            * `closed` - Closed
            * `cancelled` - Cancelled
          x-spec-enum-id: f2df849aa1fe9220
          readOnly: true
        started_by:
          type: string
          format: uri
          readOnly: true
        started_on:
          type: string
          format: date
          readOnly: true
        place:
          type: string
          title: Place of work
          description: If it is not the laboratory.
          maxLength: 200
        ambient_temperature:
          type: number
          format: double
          maximum: 60
          minimum: -60
          title: Ambient temperature (°C)
          description: Such as 23.
        ambient_variation:
          type:
          - number
          - 'null'
          format: double
          title: Its variation (± K)
          description: Such as 2.
        ambient_humidity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          title: Relative humidity (%)
          description: Such as 45.
        notes:
          type: string
          description: Not printed on certificates.
          maxLength: 4000
        orders:
          type: array
          items:
            type: string
            format: uri
          readOnly: true
        points:
          type: array
          items:
            type: string
            format: uri
          readOnly: true
      required:
      - ambient_temperature
      - id
      - orders
      - points
      - procedure
      - started_by
      - started_on
      - status
      - url
    SessionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        title:
          type: string
          description: Optional, to recognise it in lists.
          maxLength: 120
        procedure:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        place:
          type: string
          title: Place of work
          description: If it is not the laboratory.
          maxLength: 200
        ambient_temperature:
          type: number
          format: double
          maximum: 60
          minimum: -60
          title: Ambient temperature (°C)
          description: Such as 23.
        ambient_variation:
          type:
          - number
          - 'null'
          format: double
          title: Its variation (± K)
          description: Such as 2.
        ambient_humidity:
          type:
          - number
          - 'null'
          format: double
          maximum: 100
          title: Relative humidity (%)
          description: Such as 45.
        notes:
          type: string
          description: Not printed on certificates.
          maxLength: 4000
        instruments:
          type: array
          items:
            anyOf:
            - type: string
              format: uri
            - type: integer
              minimum: 1
          writeOnly: true
          description: Added to the session.
          maxItems: 1000
        reason:
          type: string
          writeOnly: true
          description: For the audit trail.
      required:
      - ambient_temperature
      - procedure
    SessionSubmissionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        session:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
      required:
      - session
    SheetChoiceValue:
      title: SheetChoiceValue
      type: object
      properties:
        value:
          type: string
        label:
          type: string
        reads_as:
          type: string
      required:
      - value
      - label
      - reads_as
      additionalProperties: false
    SheetColumnValue:
      title: SheetColumnValue
      description: '`field` is empty for a column that is not imported.'
      type: object
      properties:
        header:
          type: string
        field:
          type: string
        samples:
          type: array
          items:
            type: string
      required:
      - header
      - field
      - samples
      additionalProperties: false
    SheetConfirmationRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        revision:
          type: integer
          description: If given, the import must still be at this revision.
    SheetImport:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        file:
          type: string
          format: uri
          readOnly: true
        holds:
          enum:
          - customers
          - instruments
          - standards
          - sources
          - histories
          type: string
          description: |-
            * `customers` - Customers
            * `instruments` - Instruments
            * `standards` - Standards
            * `sources` - Sources
            * `histories` - Standards' certificates
          x-spec-enum-id: 5411e29a1f90a7e4
          readOnly: true
        status:
          enum:
          - reading
          - blocked
          - ready
          - running
          - done
          type: string
          description: |-
            * `reading` - Reading
            * `blocked` - Blocked
            * `ready` - Ready
            * `running` - Running
            * `done` - Done
          x-spec-enum-id: 90cb9c945705b317
          readOnly: true
        revision:
          type: integer
          readOnly: true
        started_at:
          type: string
          format: date-time
          readOnly: true
        answers:
          type: object
          additionalProperties:
            type: string
        columns:
          type: object
          additionalProperties:
            type: string
        meanings:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
        defaults:
          type: object
          additionalProperties:
            type: string
        left_out_lines:
          type: array
          items:
            type: integer
        open_questions:
          type: array
          items:
            $ref: '#/components/schemas/SheetQuestionValue'
          readOnly: true
        preview:
          allOf:
          - $ref: '#/components/schemas/SheetPreviewValue'
          readOnly: true
        column_fields:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: What a column can be matched with.
        records:
          type: array
          items:
            type: string
            format: uri
          readOnly: true
          description: The calibration records that its rows stand for.
        fingerprint:
          type: string
          readOnly: true
          description: Of the drafts among those records.
      required:
      - column_fields
      - file
      - fingerprint
      - holds
      - id
      - open_questions
      - preview
      - records
      - revision
      - started_at
      - status
      - url
    SheetPreviewValue:
      title: SheetPreviewValue
      type: object
      properties:
        columns:
          type: array
          items:
            $ref: '#/components/schemas/SheetColumnValue'
          default: []
        wordings:
          type: array
          items:
            $ref: '#/components/schemas/SheetWordingValue'
          default: []
        questions:
          type: array
          items:
            $ref: '#/components/schemas/SheetQuestionValue'
          default: []
        rows:
          type: array
          items:
            $ref: '#/components/schemas/SheetRowValue'
          default: []
        warnings:
          type: array
          items:
            type: string
          default: []
        problems:
          type: array
          items:
            type: string
          default: []
      required: []
      additionalProperties: false
    SheetQuestionValue:
      title: SheetQuestionValue
      description: '`answers[field]` answers it with a choice''s value.'
      type: object
      properties:
        field:
          type: string
        text:
          type: string
        choices:
          type: array
          items:
            $ref: '#/components/schemas/SheetChoiceValue'
      required:
      - field
      - text
      - choices
      additionalProperties: false
    SheetRowValue:
      title: SheetRowValue
      description: What becomes of a row, or of the rows of one certificate.
      type: object
      properties:
        lines:
          type: array
          items:
            type: integer
        fate:
          enum:
          - changed
          - left_out
          - new
          - refused
          - same
        label:
          type: string
        details:
          type: array
          items:
            type: string
          default: []
      required:
      - lines
      - fate
      - label
      additionalProperties: false
    SheetUploadRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        file:
          type: string
          format: binary
        holds:
          enum:
          - customers
          - instruments
          - standards
          - sources
          - histories
          type: string
          description: |-
            * `customers` - Customers
            * `instruments` - Instruments
            * `standards` - Standards
            * `sources` - Sources
            * `histories` - Standards' certificates
          x-spec-enum-id: 5411e29a1f90a7e4
      required:
      - file
      - holds
    SheetWordingValue:
      title: SheetWordingValue
      description: A text in a column of choices. `meaning` is empty while it is not
        understood.
      type: object
      properties:
        field:
          type: string
        text:
          type: string
        meaning:
          type: string
      required:
      - field
      - text
      - meaning
      additionalProperties: false
    ShiftValue:
      title: ShiftValue
      description: Unrounded, in °C and K. `shift` is the error as it now turns out,
        less the error that was stated.
      type: object
      properties:
        channel:
          type: integer
        stage:
          enum:
          - as_found
          - as_left
        direction:
          enum:
          - falling
          - rising
        nominal:
          type: number
        error:
          type: number
        expanded_uncertainty:
          type: number
        verdict:
          anyOf:
          - enum:
            - conditional_fail
            - conditional_pass
            - fail
            - pass
          - type: 'null'
        shift:
          type: number
        new_expanded_uncertainty:
          type: number
        new_verdict:
          anyOf:
          - enum:
            - conditional_fail
            - conditional_pass
            - fail
            - pass
          - type: 'null'
        printed:
          $ref: '#/components/schemas/PrintedShiftValue'
      required:
      - channel
      - stage
      - direction
      - nominal
      - error
      - expanded_uncertainty
      - verdict
      - shift
      - new_expanded_uncertainty
      - new_verdict
      - printed
      additionalProperties: false
    SignalValue:
      title: SignalValue
      description: A sensor's resistance or emf. `deviation` is from its nominal characteristic,
        at the nominal temperature.
      type: object
      properties:
        unit:
          type: string
        measured:
          type: number
        at_nominal:
          type: number
        deviation:
          type: number
        slope:
          type: number
        standard_uncertainty:
          type: number
        expanded_uncertainty:
          type: number
      required:
      - unit
      - measured
      - at_nominal
      - deviation
      - slope
      - standard_uncertainty
      - expanded_uncertainty
      additionalProperties: false
    SigningRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        justification:
          type: string
          default: ''
          description: Needed where there are new warnings.
        fingerprint:
          type: string
          minLength: 1
          description: That of the certificate as you reviewed it.
      required:
      - fingerprint
    SigningTogetherRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        justification:
          type: string
          default: ''
          description: Needed where there are new warnings.
        certificates:
          type: array
          items:
            $ref: '#/components/schemas/ReviewedRequest'
          maxItems: 1000
      required:
      - certificates
    SmallShiftsRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        share:
          type: number
          format: double
          maximum: 1
          minimum: 0
          description: Of the stated U, such as 0.3.
      required:
      - share
    SourceHysteresisValue:
      title: SourceHysteresisValue
      description: A probe's readings at one setting of the source, reached from below
        and from above.
      type: object
      properties:
        kind:
          enum:
          - source_hysteresis
        set_point:
          type: number
        logs:
          type: array
          items:
            type: integer
          default: []
        rising:
          type: array
          items:
            type: number
        falling:
          type: array
          items:
            type: number
      required:
      - kind
      - set_point
      - rising
      - falling
      additionalProperties: false
    StabilityValue:
      title: StabilityValue
      description: Evenly spaced readings of one probe at equilibrium.
      type: object
      properties:
        kind:
          enum:
          - stability
        set_point:
          type: number
        logs:
          type: array
          items:
            type: integer
          default: []
        minutes:
          type: number
        readings:
          type: array
          items:
            type: number
      required:
      - kind
      - set_point
      - minutes
      - readings
      additionalProperties: false
    SteinhartHartModelValue:
      title: SteinhartHartModelValue
      type: object
      properties:
        kind:
          enum:
          - steinhart_hart
        terms:
          type: integer
          default: 3
      required:
      - kind
      additionalProperties: false
    SteinhartHartValue:
      title: SteinhartHartValue
      description: 1/T = Σ aᵢ lnⁱ(R/Ω), with a₀ to a₃. The three-term form has a₂
        = 0.
      type: object
      properties:
        kind:
          enum:
          - steinhart_hart
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        coefficients:
          type: array
          items:
            type: number
      required:
      - kind
      - coefficients
      additionalProperties: false
    StoredFile:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        name:
          type: string
          maxLength: 255
        content_type:
          type: string
          maxLength: 100
        size:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        sha256:
          type: string
          maxLength: 64
        stored_at:
          type: string
          format: date-time
          readOnly: true
        content_url:
          type: string
          format: uri
          readOnly: true
      required:
      - content_type
      - content_url
      - id
      - name
      - sha256
      - size
      - stored_at
      - url
    SubmissionRequest:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        justification:
          type: string
          default: ''
          description: Needed where there are new warnings.
        order:
          anyOf:
          - type: string
            format: uri
          - type: integer
            minimum: 1
        changes:
          type: string
          default: ''
          description: Rewords what an amendment changes.
      required:
      - order
    SubrangeValue:
      title: SubrangeValue
      description: The coefficients of one deviation function. All of its own are
        required; any other must be absent or 0.
      type: object
      properties:
        number:
          type: integer
        a:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        b:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        d:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c1:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c2:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c3:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c4:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        c5:
          anyOf:
          - type: number
          - type: 'null'
          default: null
      required:
      - number
      additionalProperties: false
    SwitchedOffValue:
      title: SwitchedOffValue
      type: object
      properties:
        term:
          type: string
          enum:
          - item_cable
          - item_hysteresis
          - item_immersion
          - item_inhomogeneity
          - item_insulation
          - item_junction
          - item_leads
          - item_parasitic
          - item_readout_ambient
          - item_readout_calibration
          - item_readout_connections
          - item_readout_drift
          - item_readout_noise
          - item_readout_resolution
          - item_repeatability
          - item_resistor_calibration
          - item_resistor_drift
          - item_resistor_temperature
          - item_resolution
          - item_scatter
          - item_self_heating
          - item_stem
          - item_zero
          - paired_scatter
          - reference_cable
          - reference_calibration
          - reference_drift
          - reference_hysteresis
          - reference_immersion
          - reference_inhomogeneity
          - reference_insulation
          - reference_interpolation
          - reference_junction
          - reference_leads
          - reference_parasitic
          - reference_readout
          - reference_readout_ambient
          - reference_readout_calibration
          - reference_readout_connections
          - reference_readout_drift
          - reference_readout_noise
          - reference_readout_resolution
          - reference_repeatability
          - reference_resistor_calibration
          - reference_resistor_drift
          - reference_resistor_temperature
          - reference_resolution
          - reference_scatter
          - reference_self_heating
          - reference_stem
          - reference_zero
          - source_axial_uniformity
          - source_hysteresis
          - source_loading
          - source_loading_external
          - source_radial_uniformity
          - source_stability
          - source_uniformity
        reason:
          type: string
      required:
      - term
      - reason
      additionalProperties: false
    TableResult:
      type: object
      properties:
        rows:
          type: integer
        start:
          type:
          - string
          - 'null'
          description: The logger's local time of the first row, to the second.
        channels:
          type: array
          items:
            $ref: '#/components/schemas/ChannelSeenValue'
        other_columns:
          type: array
          items:
            $ref: '#/components/schemas/OtherColumnValue'
        questions:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
        question_details:
          type: array
          items:
            $ref: '#/components/schemas/AskedValue'
        plateaus:
          type: array
          items:
            $ref: '#/components/schemas/Plateau'
      required:
      - channels
      - other_columns
      - question_details
      - questions
      - rows
      - start
      - warnings
    TableToolRequest:
      type: object
      description: A question is answered by the field of its name. `unit_3` is the
        unit of the third channel, and so on.
      properties:
        file:
          type: string
          format: binary
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
          x-spec-enum-id: e0190e9ad4f2d0de
        reference:
          type: string
          default: ''
        max_range:
          type: number
          format: double
          description: In the reference channel's unit.
        min_seconds:
          type: number
          format: double
          default: 0.0
        decimal_mark:
          type: string
        unit:
          type: string
        time_unit:
          type: string
        clock:
          type: string
        separator:
          type: string
        split_decimals:
          type: string
        first_row:
          type: string
        table:
          type: string
        sheet:
          type: string
        encoding:
          type: string
      required:
      - file
    ThermocoupleModelValue:
      title: ThermocoupleModelValue
      description: A procedure may leave `type` open, to be filled in from the instrument.
      type: object
      properties:
        kind:
          enum:
          - thermocouple
        type:
          anyOf:
          - enum:
            - B
            - E
            - J
            - K
            - N
            - R
            - S
            - T
          - type: 'null'
          default: null
        degree:
          type: integer
      required:
      - kind
      - degree
      additionalProperties: false
    ThermocoupleValue:
      title: ThermocoupleValue
      description: E = E_ref(t) + Σ dᵢtⁱ in µV, with the reference junction at 0 °C.
      type: object
      properties:
        kind:
          enum:
          - thermocouple
        range:
          anyOf:
          - type: array
            minItems: 2
            maxItems: 2
            items:
              type: number
          - type: 'null'
          default: null
        type:
          enum:
          - B
          - E
          - J
          - K
          - N
          - R
          - S
          - T
        deviation:
          type: array
          items:
            type: number
          default: []
      required:
      - kind
      - type
      additionalProperties: false
    Token:
      type: object
      description: 'A misspelt field is refused: ignoring it would silently leave
        a default in its place.'
      properties:
        id:
          type: integer
          readOnly: true
        url:
          type: string
          format: uri
          readOnly: true
        user:
          type: string
          format: uri
        name:
          type: string
          description: What will use it, such as “Bench 2 logger”.
          maxLength: 80
        may_sign:
          type: boolean
          title: It may sign certificates
          description: For a quality manager. Guard it as you do your password.
        prefix:
          type: string
          maxLength: 16
        created_at:
          type: string
          format: date-time
          readOnly: true
        revoked_at:
          type:
          - string
          - 'null'
          format: date-time
      required:
      - created_at
      - id
      - name
      - prefix
      - url
      - user
    ToleranceClass:
      type: object
      properties:
        key:
          type: string
        tolerance:
          $ref: '#/components/schemas/ToleranceValue'
      required:
      - key
      - tolerance
    ToleranceClassList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ToleranceClass'
        next:
          type:
          - string
          - 'null'
          format: uri
      required:
      - next
      - results
    ToleranceValue:
      title: ToleranceValue
      description: Limits on the error, indication − reference. Where bands meet or
        overlap, the first one counts.
      type: object
      properties:
        name:
          type: string
        bands:
          type: array
          items:
            $ref: '#/components/schemas/BandValue'
      required:
      - name
      - bands
      additionalProperties: false
    UniformityValue:
      title: UniformityValue
      description: '`zone_height` is that of an axial run, in mm.'
      type: object
      properties:
        kind:
          enum:
          - uniformity
        set_point:
          type: number
        logs:
          type: array
          items:
            type: integer
          default: []
        direction:
          enum:
          - axial
          - radial
          - volume
          default: volume
        placings:
          type: array
          items:
            $ref: '#/components/schemas/PlacingValue'
        zone_height:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        stated_as:
          enum:
          - full_width
          - half_width
          default: half_width
      required:
      - kind
      - set_point
      - placings
      additionalProperties: false
    UsedValue:
      title: UsedValue
      description: A piece of equipment, its calibration record or characterisation,
        and the nominal temperatures it served at.
      type: object
      properties:
        use:
          enum:
          - readout
          - reference
          - resistor
          - source
        identity:
          $ref: '#/components/schemas/IdentityValue'
        instrument:
          $ref: '#/components/schemas/OriginValue'
        record:
          $ref: '#/components/schemas/OriginValue'
        number:
          type: string
        issuer:
          type: string
        accreditation:
          type: string
        measured_on:
          type: string
          format: date
        valid_until:
          type: string
          format: date
        nominals:
          type: array
          items:
            type: number
      required:
      - use
      - identity
      - instrument
      - record
      - number
      - issuer
      - accreditation
      - measured_on
      - valid_until
      - nominals
      additionalProperties: false
    Validation:
      type: object
      properties:
        made_at:
          type: string
          format: date-time
        passed:
          type: boolean
        summary:
          type: string
        report_url:
          type: string
          format: uri
          readOnly: true
        versions:
          type: object
          additionalProperties:
            type: string
        sections:
          type: array
          items:
            $ref: '#/components/schemas/ValidationSection'
        errata:
          type: array
          items:
            $ref: '#/components/schemas/Erratum'
        publications:
          type: array
          items:
            $ref: '#/components/schemas/Publication'
      required:
      - errata
      - made_at
      - passed
      - publications
      - report_url
      - sections
      - summary
      - versions
    ValidationCase:
      type: object
      properties:
        name:
          type: string
        publication:
          type: string
        clause:
          type: string
        note:
          type: string
        passed:
          type: boolean
        error:
          type: string
          description: Why it could not be calculated.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/ValidationCheck'
      required:
      - checks
      - clause
      - error
      - name
      - note
      - passed
      - publication
    ValidationCheck:
      type: object
      properties:
        quantity:
          type: string
        unit:
          type: string
        expected:
          readOnly: true
          anyOf:
          - type: number
          - type: string
        tolerance:
          type:
          - number
          - 'null'
          format: double
          description: Absolute. Text has none, and must be the same.
        obtained:
          readOnly: true
          anyOf:
          - type: number
          - type: string
          - type: 'null'
        passed:
          type: boolean
      required:
      - expected
      - obtained
      - passed
      - quantity
      - tolerance
      - unit
    ValidationSection:
      type: object
      properties:
        subject:
          type: string
        cases:
          type: array
          items:
            $ref: '#/components/schemas/ValidationCase'
      required:
      - cases
      - subject
    WindowValue:
      title: WindowValue
      description: |-
        Rows of a file, counted from 0 and both included. They fill a `point`, or else a new one at `nominal` °C.

        In a study, `nominal` is the set point and `use` says how the probes were placed.
      type: object
      properties:
        file:
          type: integer
          description: The id of one of the import's files.
        first_row:
          type: integer
        last_row:
          type: integer
        point:
          anyOf:
          - type: integer
          - type: 'null'
          default: null
          description: The id of a point.
        nominal:
          anyOf:
          - type: number
          - type: 'null'
          default: null
        use:
          enum:
          - alone
          - common
          - falling
          - loaded
          - positions
          - rising
          - swapped
          default: positions
      required:
      - file
      - first_row
      - last_row
      additionalProperties: false
    ZeroCheckValue:
      title: ZeroCheckValue
      description: Ice-point readings before and after the calibration, in the thermometer's
        unit.
      type: object
      properties:
        kind:
          enum:
          - zero
        before:
          type: number
        after:
          type: number
      required:
      - kind
      - before
      - after
      additionalProperties: false
    Refusal:
      type: object
      properties:
        detail:
          type: string
      required:
      - detail
    Conflict:
      type: object
      properties:
        detail:
          type: string
        reasons:
          type: array
          items:
            type: string
      required:
      - detail
    Faults:
      type: object
      description: Messages by the name of the field or parameter. `non_field_errors`
        has those that concern no single one, and `detail` says why a request could
        not be read at all.
      properties:
        detail:
          anyOf:
          - type: string
          - type: array
            items:
              type: string
      additionalProperties:
        type: array
        items:
          type: string
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
    cookieAuth:
      type: apiKey
      in: cookie
      name: labcal_session
  responses:
    BadInput:
      description: The input is not valid.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Faults'
    NoToken:
      description: The token is missing, unknown or revoked.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
    NotAllowed:
      description: The account's roles, or the token, do not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
    NotFound:
      description: There is no such record.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
    WrongState:
      description: The state of a record does not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Conflict'
    TooLarge:
      description: The body is too large.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
    WrongMediaType:
      description: The body is not of the media type that this route takes.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
    TooOften:
      description: Too many requests. `Retry-After` has the seconds to wait.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Refusal'
