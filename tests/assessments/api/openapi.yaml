openapi: 3.1.0
info:
  title: railcst API
  version: '1'
  description: The yearly railway safety assessment of Commission Decision 2009/460/EC.
    Risks are numbers per billion. What was not reached, is unknown or is withheld
    is null.
paths:
  /api/v1/assessments/:
    get:
      operationId: list_assessments
      description: The latest version of each, the newest year first.
      summary: The published years
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/Version'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/results/:
    get:
      operationId: get_results
      description: In one answer, by state and category. Values that would reveal
        a confidential figure are null, whoever asks.
      summary: A year's verdicts, with all their working
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: category
        schema:
          type: array
          items:
            enum:
            - passengers
            - employees
            - crossing_users
            - others
            - unauthorised
            - society
            type: string
            x-spec-enum-id: 9aa787b36cf18e50
        description: Only these risk categories.
      - in: query
        name: verdict
        schema:
          type: array
          items:
            enum:
            - probable_deterioration
            - possible_deterioration
            - not_assessable
            - acceptable
            type: string
            x-spec-enum-id: d0736e29f7f7bfb3
        description: Only these verdicts.
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentSummary'
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/report.pdf:
    get:
      operationId: get_pdf
      description: The bytes that were stored at publication, whatever the Accept
        header says. The ETag is their SHA-256.
      summary: Report (PDF)
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/report.docx:
    get:
      operationId: get_docx
      description: The bytes that were stored at publication, whatever the Accept
        header says. The ETag is their SHA-256.
      summary: Report (Word)
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.wordprocessingml.document:
              schema:
                type: string
                format: binary
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/report.xlsx:
    get:
      operationId: get_xlsx
      description: The bytes that were stored at publication, whatever the Accept
        header says. The ETag is their SHA-256.
      summary: Audit workbook (Excel)
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/:
    get:
      operationId: get_assessment
      summary: One published assessment, with what a correction changed
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VersionDetail'
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/versions/:
    get:
      operationId: list_versions
      description: The newest first. A correction is a new version, and the old ones
        stay.
      summary: Every version of one year
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/Version'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/figures/:
    get:
      operationId: list_published_figures
      description: As they were when it was run, by state and year. A confidential
        figure is null, and named in `confidential`.
      summary: The figures on which an assessment rests
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/YearFigures'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/assessments/{year}/reference-values/:
    get:
      operationId: get_published_reference_values
      summary: The reference values that an assessment applied
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states. EU gives the CSTs.
      - in: query
        name: indicator
        schema:
          type: array
          items:
            enum:
            - '1.1'
            - '1.2'
            - '2'
            - '3.1'
            - '3.2'
            - '4'
            - '5'
            - '6'
            type: string
            x-spec-enum-id: 8cc2474301ca3243
        description: Only these indicators of Appendix 1.
      - in: query
        name: version
        schema:
          type: integer
          maximum: 32767
          minimum: 1
        description: By default, the latest.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      - name: If-None-Match
        in: header
        description: The ETag of an earlier answer.
        schema:
          type: string
      tags:
      - assessments
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Values'
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
          headers:
            ETag:
              required: true
              schema:
                type: string
        '304':
          headers:
            ETag:
              required: true
              schema:
                type: string
          description: The ETag in If-None-Match is still current.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/states/:
    get:
      operationId: list_states
      summary: The states, by code
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - states
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/StateRecord'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/states/{code}/:
    get:
      operationId: get_state
      summary: One state
      parameters:
      - in: path
        name: code
        schema:
          type: string
        required: true
      tags:
      - states
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StateRecord'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reference-sets/:
    get:
      operationId: list_reference_sets
      summary: The adopted reference sets, the latest to apply first
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - reference_sets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/AdoptedSet'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reference-sets/{id}/values/:
    get:
      operationId: get_reference_values
      description: As CSV, this is a reference file that `railcst assess` reads.
      summary: The values of an adopted set
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states. EU gives the CSTs.
      - in: query
        name: indicator
        schema:
          type: array
          items:
            enum:
            - '1.1'
            - '1.2'
            - '2'
            - '3.1'
            - '3.2'
            - '4'
            - '5'
            - '6'
            type: string
            x-spec-enum-id: 8cc2474301ca3243
        description: Only these indicators of Appendix 1.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - reference_sets
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Values'
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/figures/:
    get:
      operationId: list_figures
      description: The Agency reads every state's and an NSA its own, confidential
        ones included. The NSA's figures prevail, and Eurostat's fill the gaps.
      summary: The accepted figures, by state and year
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: year
        schema:
          type: array
          items:
            type: integer
            maximum: 2999
            minimum: 1900
        description: Only the figures of these years.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - figures
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/YearFigures'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/submissions/:
    get:
      operationId: list_submissions
      description: By state, year, source and version. An NSA reads only its own.
      summary: Every version of the figures, with its status
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: year
        schema:
          type: array
          items:
            type: integer
            maximum: 2999
            minimum: 1900
        description: Only the figures of these years.
      - in: query
        name: status
        schema:
          type: array
          items:
            enum:
            - submitted
            - returned
            - accepted
            - superseded
            type: string
            x-spec-enum-id: eb5c22e92ffc3ab6
        description: Only versions with these statuses.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - submissions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/Submission'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: submit_figures
      description: For that state's NSA, or an officer on its behalf. Each year becomes
        a new version that waits for an officer, unless it says what is on record.
        A file may hold accidents too. Errors, and warnings without a comment, store
        nothing and come back as findings.
      summary: Submit one state's figures, as JSON or as a file
      parameters:
      - in: query
        name: dry_run
        schema:
          enum:
          - 'true'
          - 'false'
          type: string
          x-spec-enum-id: 431107fbb18f64db
          default: 'false'
          minLength: 1
        description: Check everything, and store nothing.
      tags:
      - submissions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TypedFiguresRequest'
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FiguresFileRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: 'Done. After a POST: nothing new was stored.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Receipt'
          description: Stored.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/submissions/{id}/:
    get:
      operationId: get_submission
      summary: One version of the figures, with the reason if it was returned
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - submissions
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Submission'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/accidents/:
    get:
      operationId: list_accidents
      description: By state, the latest first, without those that were corrected.
        An NSA reads only its own.
      summary: The accidents on record
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: year
        schema:
          type: array
          items:
            type: integer
            maximum: 2999
            minimum: 1900
        description: Only the accidents of these years.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - accidents
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/AccidentRecord'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: record_accident
      description: For that state's NSA, or an officer on its behalf. One that is
        on record comes back as is.
      summary: Put an accident on record
      tags:
      - accidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccidentFactsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccidentRecord'
          description: 'Done. After a POST: nothing new was stored.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccidentRecord'
          description: Stored.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
      parameters: []
  /api/v1/accidents/{id}/:
    get:
      operationId: get_accident
      summary: One accident
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accidents
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccidentRecord'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/accidents/{id}/correction/:
    post:
      operationId: correct_accident
      description: Give all its facts again. They become a new record, which replaces
        this one.
      summary: Correct an accident
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - accidents
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AccidentCorrectionRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccidentRecord'
          description: 'Done. After a POST: nothing new was stored.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccidentRecord'
          description: Stored.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/requests/:
    get:
      operationId: list_requests
      description: The newest year first. An NSA reads only its own, and owes an answer
        to those that are `sent` or `returned`.
      summary: The step 2 requests
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: year
        schema:
          type: array
          items:
            type: integer
            maximum: 2999
            minimum: 1900
        description: Only those for the assessments of these years.
      - in: query
        name: status
        schema:
          type: array
          items:
            enum:
            - sent
            - answered
            - returned
            - accepted
            - closed
            type: string
            x-spec-enum-id: 62e728179dfcbb81
        description: Only those with these statuses.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - requests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/Step2Request'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/requests/{id}/:
    get:
      operationId: get_request
      summary: One request, with its answer
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - requests
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Step2Request'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/requests/{id}/answer/:
    post:
      operationId: answer_request
      description: For that state's NSA, or an officer on its behalf. Put the accidents
        on record first, and name them by their ids. Null says that there was no such
        accident.
      summary: Answer a request
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - requests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NamedAccidentsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Step2Request'
          description: 'Done. After a POST: nothing new was stored.'
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Step2Request'
          description: Stored.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/cycles/:
    get:
      operationId: list_cycles
      description: For the Agency.
      summary: The cycles, the newest first
      parameters:
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - runs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/CycleRecord'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/cycles/{year}/runs/:
    get:
      operationId: list_runs
      description: An NSA reads those that were shared or published.
      summary: A cycle's runs, the newest first
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: page
        schema:
          type: integer
          minimum: 1
        description: From 1. A CSV without it holds the whole list.
      - in: query
        name: page_size
        schema:
          type: integer
          maximum: 1000
          minimum: 1
          default: 100
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - runs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                  next:
                    type:
                    - string
                    - 'null'
                    format: uri
                  previous:
                    type:
                    - string
                    - 'null'
                    format: uri
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/RunRecord'
                required:
                - count
                - next
                - previous
                - results
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: start_run
      description: For officers. If nothing has changed since the last run, the job
        leads to that one.
      summary: Start a run
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      tags:
      - runs
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobRecord'
          description: Started. Ask the job's address until it has ended.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/cycles/{year}/runs/{number}/results/:
    get:
      operationId: get_run_results
      description: The Agency reads all of it. An NSA reads its own state's, once
        the run is shared or published.
      summary: A run's verdicts, with nothing withheld
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: category
        schema:
          type: array
          items:
            enum:
            - passengers
            - employees
            - crossing_users
            - others
            - unauthorised
            - society
            type: string
            x-spec-enum-id: 9aa787b36cf18e50
        description: Only these risk categories.
      - in: query
        name: verdict
        schema:
          type: array
          items:
            enum:
            - probable_deterioration
            - possible_deterioration
            - not_assessable
            - acceptable
            type: string
            x-spec-enum-id: d0736e29f7f7bfb3
        description: Only these verdicts.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - runs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssessmentSummary'
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/outlook/{year}/:
    get:
      operationId: get_outlook
      description: Advisory. The results are those of `railcst outlook`. An NSA reads
        only its own state's.
      summary: The outlook for a year's assessment
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      - in: query
        name: state
        schema:
          type: array
          items:
            type: string
            minLength: 1
        description: Only these states, by their codes.
      - in: query
        name: category
        schema:
          type: array
          items:
            enum:
            - passengers
            - employees
            - crossing_users
            - others
            - unauthorised
            - society
            type: string
            x-spec-enum-id: 9aa787b36cf18e50
        description: Only these risk categories.
      - name: format
        in: query
        description: Prevails over Accept.
        schema:
          type: string
          enum:
          - json
          - csv
      tags:
      - outlook
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutlookRecord'
            text/csv:
              schema:
                type: string
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: start_outlook
      summary: Make the outlook, or bring it up to date
      parameters:
      - in: path
        name: year
        schema:
          type: integer
        required: true
      tags:
      - outlook
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobRecord'
          description: Started. Ask the job's address until it has ended.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/jobs/{id}/:
    get:
      operationId: get_job
      description: Ask about once a second, until it is `done` or `failed`. The Agency
        reads every job, and others those that they started.
      summary: How far a job has come
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - jobs
      security:
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobRecord'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/schema/:
    get:
      operationId: get_schema
      summary: This API in OpenAPI 3.1
      parameters:
      - in: query
        name: format
        schema:
          enum:
          - json
          - yaml
          type: string
          x-spec-enum-id: 68e9553c99d3d471
          default: json
          minLength: 1
      tags:
      - about
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
            application/yaml:
              schema:
                type: object
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/:
    get:
      operationId: get_index
      summary: Where to begin
      tags:
      - about
      security:
      - {}
      - token: []
      - session: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Links'
          description: 'Done. After a POST: nothing new was stored.'
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '406':
          $ref: '#/components/responses/406'
        '429':
          $ref: '#/components/responses/429'
      parameters: []
components:
  schemas:
    AccidentCorrectionRequest:
      type: object
      properties:
        state:
          type: string
          minLength: 1
          description: An officer names it. For an NSA it is its own.
        day:
          type:
          - string
          - 'null'
          format: date
        year:
          type: integer
          maximum: 2999
          minimum: 1900
          description: Enough, if the day is not known.
        place:
          type: string
          maxLength: 200
        type:
          enum:
          - collision
          - obstacle
          - derailment
          - level_crossing
          - rolling_stock
          - fire
          - other
          - null
          type:
          - string
          - 'null'
          x-spec-enum-id: c3e8ffedccf9fc45
        casualties:
          allOf:
          - $ref: '#/components/schemas/HarmByCategoryRequest'
          description: For at least one risk category.
        description:
          type: string
          description: Name nobody.
          maxLength: 5000
        reason:
          type: string
          minLength: 1
          description: Why the record was wrong.
          maxLength: 5000
      required:
      - casualties
      - reason
    AccidentFactsRequest:
      type: object
      properties:
        state:
          type: string
          minLength: 1
          description: An officer names it. For an NSA it is its own.
        day:
          type:
          - string
          - 'null'
          format: date
        year:
          type: integer
          maximum: 2999
          minimum: 1900
          description: Enough, if the day is not known.
        place:
          type: string
          maxLength: 200
        type:
          enum:
          - collision
          - obstacle
          - derailment
          - level_crossing
          - rolling_stock
          - fire
          - other
          - null
          type:
          - string
          - 'null'
          x-spec-enum-id: c3e8ffedccf9fc45
        casualties:
          allOf:
          - $ref: '#/components/schemas/HarmByCategoryRequest'
          description: For at least one risk category.
        description:
          type: string
          description: Name nobody.
          maxLength: 5000
      required:
      - casualties
    AccidentRecord:
      title: AccidentRecord
      description: It says nothing of a category that `casualties` leaves out. `day`
        may be unknown.
      type: object
      properties:
        id:
          type: integer
        state:
          type: string
        year:
          type: integer
        day:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        place:
          type: string
        type:
          anyOf:
          - $ref: '#/components/schemas/AccidentType'
          - type: 'null'
        casualties:
          type: object
          propertyNames:
            $ref: '#/components/schemas/Category'
          additionalProperties:
            $ref: '#/components/schemas/Casualties'
        description:
          type: string
        replaces:
          anyOf:
          - type: integer
          - type: 'null'
        replaced_by:
          anyOf:
          - type: integer
          - type: 'null'
        recorded_at:
          type: string
          format: date-time
        url:
          type: string
      required:
      - id
      - state
      - year
      - day
      - place
      - type
      - casualties
      - description
      - replaces
      - replaced_by
      - recorded_at
      - url
    AccidentTest:
      title: AccidentTest
      description: The numbers are `null` where the outcome is unknown, or where they
        are withheld.
      type: object
      properties:
        outcome:
          $ref: '#/components/schemas/Outcome'
        figure:
          $ref: '#/components/schemas/Figure'
        confidence:
          type: number
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        observed:
          anyOf:
          - type: integer
          - type: 'null'
        earlier_accidents:
          anyOf:
          - type: integer
          - type: 'null'
        earlier_train_km:
          anyOf:
          - type: number
          - type: 'null'
        latest_train_km:
          anyOf:
          - type: number
          - type: 'null'
        expected:
          anyOf:
          - type: number
          - type: 'null'
        bound:
          anyOf:
          - type: integer
          - type: 'null'
        confidential:
          type: boolean
      required:
      - outcome
      - figure
      - confidence
      - gaps
      - observed
      - earlier_accidents
      - earlier_train_km
      - latest_train_km
      - expected
      - bound
      - confidential
    AccidentTestSummary:
      title: AccidentTestSummary
      type: object
      properties:
        observed:
          anyOf:
          - type: integer
          - type: 'null'
        expected:
          anyOf:
          - type: number
          - type: 'null'
        bound:
          anyOf:
          - type: integer
          - type: 'null'
        passed:
          type: boolean
      required:
      - observed
      - expected
      - bound
      - passed
    AccidentType:
      title: AccidentType
      description: The types of significant accident in Annex I to Directive 2016/798.
      enum:
      - collision
      - derailment
      - fire
      - level_crossing
      - obstacle
      - other
      - rolling_stock
    AdoptedSet:
      title: AdoptedSet
      description: It applies from the assessment of `first_year` until a later set
        does.
      type: object
      properties:
        id:
          type: integer
        title:
          type: string
        legal_act:
          type: string
        first_year:
          anyOf:
          - type: integer
          - type: 'null'
        values_url:
          type: string
      required:
      - id
      - title
      - legal_act
      - first_year
      - values_url
    AssessmentSummary:
      title: AssessmentSummary
      type: object
      properties:
        year:
          type: integer
        method_version:
          type: integer
        input_sha256:
          type: string
        results:
          type: array
          items:
            $ref: '#/components/schemas/ResultSummary'
        union:
          type: array
          items:
            $ref: '#/components/schemas/UnionSummary'
        not_assessed:
          type: array
          items:
            type: string
      required:
      - year
      - method_version
      - input_sha256
      - results
      - union
      - not_assessed
    Basis:
      title: Basis
      enum:
      - cst
      - nrv
      - timetable
    CaseOutlookSummary:
      title: CaseOutlookSummary
      type: object
      properties:
        state:
          type: string
        category:
          $ref: '#/components/schemas/Category'
        headroom_fwsi:
          anyOf:
          - type: number
          - type: 'null'
        passes_up_to_fwsi:
          anyOf:
          - type: number
          - type: 'null'
        limit_fwsi:
          anyOf:
          - type: number
          - type: 'null'
        step_3_would_fail:
          anyOf:
          - type: boolean
          - type: 'null'
        step_4_fails_at:
          anyOf:
          - type: integer
          - type: 'null'
        usual_fwsi:
          anyOf:
          - type: number
          - type: 'null'
        chances:
          anyOf:
          - type: object
            propertyNames:
              $ref: '#/components/schemas/Verdict'
            additionalProperties:
              type: number
          - type: 'null'
        missing:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        confidential:
          type: boolean
        sentences:
          type: array
          items:
            type: string
      required:
      - state
      - category
      - headroom_fwsi
      - passes_up_to_fwsi
      - limit_fwsi
      - step_3_would_fail
      - step_4_fails_at
      - usual_fwsi
      - chances
      - missing
      - confidential
      - sentences
    Casualties:
      title: Casualties
      type: object
      properties:
        killed:
          type: integer
        seriously_injured:
          type: integer
      required:
      - killed
      - seriously_injured
    Category:
      title: Category
      description: The risk categories of Appendix 1.
      enum:
      - crossing_users
      - employees
      - others
      - passengers
      - society
      - unauthorised
    Changes:
      title: Changes
      description: What differs from the version before, as sentences that are safe
        to publish.
      type: object
      properties:
        inputs:
          type: array
          items:
            type: string
        values:
          type: array
          items:
            type: string
        verdicts:
          type: array
          items:
            type: string
        later_years:
          type: array
          items:
            type: string
      required:
      - inputs
      - values
      - verdicts
      - later_years
    Comparison:
      title: Comparison
      description: One indicator against its limit. A test is `null` where its value
        is missing.
      type: object
      properties:
        limit:
          $ref: '#/components/schemas/Limit'
        series:
          $ref: '#/components/schemas/Series'
        latest_within_limit:
          anyOf:
          - type: boolean
          - type: 'null'
        mwa_within_limit:
          anyOf:
          - type: boolean
          - type: 'null'
        mwa_within_tolerance:
          anyOf:
          - type: boolean
          - type: 'null'
        without_accident:
          anyOf:
          - $ref: '#/components/schemas/Series'
          - type: 'null'
        within_tolerance_without_accident:
          anyOf:
          - type: boolean
          - type: 'null'
      required:
      - limit
      - series
      - latest_within_limit
      - mwa_within_limit
      - mwa_within_tolerance
      - without_accident
      - within_tolerance_without_accident
    Compliance:
      title: Compliance
      type: object
      properties:
        comparisons:
          type: array
          items:
            $ref: '#/components/schemas/Comparison'
        outcome:
          $ref: '#/components/schemas/Outcome'
        passed_at_step:
          anyOf:
          - type: integer
          - type: 'null'
        exclusion:
          anyOf:
          - $ref: '#/components/schemas/Exclusion'
          - type: 'null'
      required:
      - comparisons
      - outcome
      - passed_at_step
      - exclusion
    CycleRecord:
      title: CycleRecord
      description: The work on one year's assessment.
      type: object
      properties:
        year:
          type: integer
        deadline:
          type: string
          format: date
        reference_set:
          type: string
        confidence:
          type: number
        published_version:
          anyOf:
          - type: integer
          - type: 'null'
        runs_url:
          type: string
      required:
      - year
      - deadline
      - reference_set
      - confidence
      - published_version
      - runs_url
    Duty:
      title: Duty
      description: What a member state owes the Commission.
      enum:
      - none
      - report
      - report_and_plan
    EarlierOutcome:
      title: EarlierOutcome
      description: How an earlier assessment stood after step 2. A pass at step 1
        is a pass.
      type: object
      properties:
        year:
          type: integer
        state:
          type: string
        category:
          $ref: '#/components/schemas/Category'
        outcome:
          $ref: '#/components/schemas/Outcome'
        origin:
          $ref: '#/components/schemas/Origin'
        awaiting_accident:
          type: boolean
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
      required:
      - year
      - state
      - category
      - outcome
      - origin
      - awaiting_accident
      - gaps
    Error:
      title: Error
      description: '`detail` is a sentence for people. The two lists are there only
        when they hold something.'
      type: object
      properties:
        detail:
          type: string
        fields:
          type: array
          items:
            $ref: '#/components/schemas/FieldError'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
      required:
      - detail
    Exclusion:
      title: Exclusion
      type: object
      properties:
        status:
          $ref: '#/components/schemas/ExclusionStatus'
        eligible_years:
          type: array
          items:
            type: integer
        base_years:
          type: array
          items:
            type: integer
        recent:
          anyOf:
          - $ref: '#/components/schemas/SingleAccident'
          - type: 'null'
        base:
          anyOf:
          - $ref: '#/components/schemas/SingleAccident'
          - type: 'null'
      required:
      - status
      - eligible_years
      - base_years
      - recent
      - base
    ExclusionStatus:
      title: ExclusionStatus
      enum:
      - awaiting
      - closed
      - contradicted
      - excluded
      - no_accident
      - no_eligible_years
      - not_worse
    FieldError:
      title: FieldError
      description: A parameter, or a path into the body such as `figures.0.train_km`,
        and its fault.
      type: object
      properties:
        field:
          type: string
        message:
          type: string
      required:
      - field
      - message
    Figure:
      title: Figure
      description: What a state reports for a year, in the order of the columns of
        a figures file.
      enum:
      - accidents
      - crossing_accidents
      - crossing_users_killed
      - crossing_users_seriously_injured
      - employees_killed
      - employees_seriously_injured
      - level_crossings
      - others_killed
      - others_seriously_injured
      - passenger_km
      - passenger_train_km
      - passengers_killed
      - passengers_seriously_injured
      - rolling_stock_accidents
      - total_killed
      - total_seriously_injured
      - track_km
      - train_km
      - unauthorised_killed
      - unauthorised_seriously_injured
    FiguresFileRequest:
      type: object
      description: In a form, the comment on a warning is the field `comments.KEY`.
      properties:
        state:
          type: string
          minLength: 1
          description: An officer names it. For an NSA it is its own.
        reason:
          type: string
          description: Why it corrects figures that are on record.
          maxLength: 5000
        comment:
          type: string
          description: Answers every warning that has no comment of its own.
          maxLength: 5000
        comments:
          type: object
          additionalProperties:
            type: string
            maxLength: 5000
          description: A comment under the key of each warning.
        file:
          type: array
          items:
            type: string
            format: binary
          description: CSV, xlsx, xls or ods, in any layout that the pages read.
        encoding:
          enum:
          - utf-8
          - utf-16
          - cp1252
          - cp1250
          - cp1257
          - cp1251
          - cp1253
          - iso8859-2
          - cp850
          - cp852
          - mac-roman
          type: string
          x-spec-enum-id: b1ac385b0d14901b
          description: If it was guessed wrongly.
        decimal:
          enum:
          - point
          - comma
          type: string
          x-spec-enum-id: cc35b426fc136a48
          description: If the numbers leave it open.
        date_order:
          enum:
          - dmy
          - mdy
          type: string
          x-spec-enum-id: 9a9bff0671ef585c
          description: If the dates leave it open.
      required:
      - file
    Gap:
      title: Gap
      description: A figure that is missing or, as part of a scaling base, zero.
      type: object
      properties:
        state:
          type: string
        year:
          type: integer
        figure:
          $ref: '#/components/schemas/Figure'
        is_zero:
          type: boolean
      required:
      - state
      - year
      - figure
      - is_zero
    GivenAnswer:
      title: GivenAnswer
      description: The ids of the two accidents. Null says that there was none.
      type: object
      properties:
        recent:
          anyOf:
          - type: integer
          - type: 'null'
        base:
          anyOf:
          - type: integer
          - type: 'null'
        comment:
          type: string
        answered_at:
          type: string
          format: date-time
      required:
      - recent
      - base
      - comment
      - answered_at
    HarmByCategoryRequest:
      type: object
      properties:
        passengers:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Passengers
        employees:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Employees
        crossing_users:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Level crossing users
        others:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Others
        unauthorised:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Unauthorised persons
        society:
          allOf:
          - $ref: '#/components/schemas/HarmRequest'
          description: Society as a whole
    HarmRequest:
      type: object
      properties:
        killed:
          type: integer
          maximum: 1000000000
          minimum: 0
        seriously_injured:
          type: integer
          maximum: 1000000000
          minimum: 0
      required:
      - killed
      - seriously_injured
    Indicator:
      title: Indicator
      description: The units of measurement of Appendix 1, under their numbers there.
      enum:
      - '1.1'
      - '1.2'
      - '2'
      - '3.1'
      - '3.2'
      - '4'
      - '5'
      - '6'
    IndicatorSummary:
      title: IndicatorSummary
      type: object
      properties:
        indicator:
          $ref: '#/components/schemas/Indicator'
        limit:
          type: number
        latest:
          anyOf:
          - type: number
          - type: 'null'
        mwa:
          anyOf:
          - type: number
          - type: 'null'
        mwa_without_accident:
          anyOf:
          - type: number
          - type: 'null'
        withheld:
          type: boolean
      required:
      - indicator
      - limit
      - latest
      - mwa
      - mwa_without_accident
      - withheld
    JobRecord:
      title: JobRecord
      description: Once it is done, `result_url` leads to the run's results, or to
        the outlook.
      type: object
      properties:
        id:
          type: integer
        title:
          type: string
        status:
          $ref: '#/components/schemas/JobStatus'
        percent:
          type: integer
        error:
          type: string
        created_at:
          type: string
          format: date-time
        finished_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
        url:
          type: string
        result_url:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - id
      - title
      - status
      - percent
      - error
      - created_at
      - finished_at
      - url
      - result_url
    JobStatus:
      title: JobStatus
      enum:
      - done
      - failed
      - queued
      - running
    Limit:
      title: Limit
      type: object
      properties:
        indicator:
          $ref: '#/components/schemas/Indicator'
        value:
          type: number
        tolerated:
          type: number
        basis:
          $ref: '#/components/schemas/Basis'
        nrv:
          type: number
        cst:
          anyOf:
          - type: number
          - type: 'null'
        base_from:
          type: integer
        base_to:
          type: integer
      required:
      - indicator
      - value
      - tolerated
      - basis
      - nrv
      - cst
      - base_from
      - base_to
    Links:
      title: Links
      type: object
      properties:
        docs_url:
          type: string
        schema_url:
          type: string
        assessments_url:
          type: string
      required:
      - docs_url
      - schema_url
      - assessments_url
    NamedAccidentsRequest:
      type: object
      properties:
        recent:
          type:
          - integer
          - 'null'
          maximum: 9007199254740992
          minimum: 1
          format: int64
          description: The worst accident of the recent years, or null.
        base:
          type:
          - integer
          - 'null'
          maximum: 9007199254740992
          minimum: 1
          format: int64
          description: The worst accident of the base years, or null.
        comment:
          type: string
          description: An officer says here how the NSA's answer came.
          maxLength: 5000
      required:
      - base
      - recent
    Observation:
      title: Observation
      type: object
      properties:
        year:
          type: integer
        casualties:
          anyOf:
          - $ref: '#/components/schemas/Casualties'
          - type: 'null'
        scaling_base:
          anyOf:
          - type: number
          - type: 'null'
        per_billion:
          anyOf:
          - type: number
          - type: 'null'
        gaps:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        confidential:
          type: boolean
      required:
      - year
      - casualties
      - scaling_base
      - per_billion
      - gaps
      - confidential
    Origin:
      title: Origin
      description: 'Reading: where an earlier outcome comes from, in order of preference.'
      enum:
      - published
      - recalculated
      - recorded
    Outcome:
      title: Outcome
      enum:
      - failed
      - passed
      - unknown
    OutlookRecord:
      title: OutlookRecord
      description: |-
        `headroom_fwsi` is the point at which the test reacts, never an allowance.

        `stale` says that its inputs have changed since it was made.
      type: object
      properties:
        year:
          type: integer
        advisory:
          type: boolean
        trials:
          type: integer
        seed:
          type: integer
        sampling_error:
          type: number
        confidence:
          type: number
        notes:
          type: array
          items:
            type: string
        results:
          type: array
          items:
            $ref: '#/components/schemas/CaseOutlookSummary'
        basis:
          type: string
        made_at:
          type: string
          format: date-time
        stale:
          type: boolean
      required:
      - year
      - advisory
      - trials
      - seed
      - sampling_error
      - confidence
      - notes
      - results
      - basis
      - made_at
      - stale
    Place:
      title: Place
      description: A file, or a sheet, row or cell of it. Rows and columns count from
        1.
      type: object
      properties:
        file:
          type: string
        sheet:
          type: string
        row:
          anyOf:
          - type: integer
          - type: 'null'
        column:
          anyOf:
          - type: integer
          - type: 'null'
        header:
          type: string
      required:
      - file
      - sheet
      - row
      - column
      - header
    Pool:
      title: Pool
      type: object
      properties:
        states:
          type: array
          items:
            type: string
        left_out:
          type: array
          items:
            type: string
        series:
          anyOf:
          - $ref: '#/components/schemas/Series'
          - type: 'null'
      required:
      - states
      - left_out
      - series
    Receipt:
      title: Receipt
      description: |-
        `stored` is false after a dry run, and when everything was on record already.

        `accidents` has the ids of those in the file, unless it was a dry run.
      type: object
      properties:
        state:
          type: string
        dry_run:
          type: boolean
        stored:
          type: boolean
        needs_reason:
          type: boolean
        years:
          type: array
          items:
            $ref: '#/components/schemas/SubmittedYear'
        accidents:
          type: array
          items:
            type: integer
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Remark'
      required:
      - state
      - dry_run
      - stored
      - needs_reason
      - years
      - accidents
      - findings
    Recurrence:
      title: Recurrence
      type: object
      properties:
        outcome:
          $ref: '#/components/schemas/Outcome'
        earlier:
          type: array
          items:
            $ref: '#/components/schemas/EarlierOutcome'
      required:
      - outcome
      - earlier
    ReferenceValue:
      title: ReferenceValue
      description: A state's NRV for one indicator or, under the state `EU`, the CST.
      type: object
      properties:
        state:
          type: string
        indicator:
          $ref: '#/components/schemas/Indicator'
        per_billion:
          anyOf:
          - type: number
          - type: 'null'
        base_from:
          type: integer
        base_to:
          type: integer
        status:
          $ref: '#/components/schemas/ValueStatus'
      required:
      - state
      - indicator
      - per_billion
      - base_from
      - base_to
      - status
    Remark:
      title: Remark
      description: An error stores nothing. A warning needs a comment under its `key`.
        A note only informs.
      type: object
      properties:
        severity:
          $ref: '#/components/schemas/Severity'
        code:
          type: string
        message:
          type: string
        key:
          anyOf:
          - type: string
          - type: 'null'
        place:
          anyOf:
          - $ref: '#/components/schemas/Place'
          - type: 'null'
        state:
          anyOf:
          - type: string
          - type: 'null'
        year:
          anyOf:
          - type: integer
          - type: 'null'
        figure:
          anyOf:
          - $ref: '#/components/schemas/Figure'
          - type: 'null'
      required:
      - severity
      - code
      - message
      - key
      - place
      - state
      - year
      - figure
    ReportStatus:
      title: ReportStatus
      enum:
      - accepted
      - returned
      - submitted
      - superseded
    RequestStatus:
      title: RequestStatus
      enum:
      - accepted
      - answered
      - closed
      - returned
      - sent
    Result:
      title: Result
      description: The verdict on one state and category. Steps that were not reached
        are `null`.
      type: object
      properties:
        year:
          type: integer
        state:
          $ref: '#/components/schemas/State'
        category:
          $ref: '#/components/schemas/Category'
        verdict:
          $ref: '#/components/schemas/Verdict'
        duty:
          $ref: '#/components/schemas/Duty'
        compliance:
          $ref: '#/components/schemas/Compliance'
        recurrence:
          anyOf:
          - $ref: '#/components/schemas/Recurrence'
          - type: 'null'
        accident_test:
          anyOf:
          - $ref: '#/components/schemas/AccidentTest'
          - type: 'null'
      required:
      - year
      - state
      - category
      - verdict
      - duty
      - compliance
      - recurrence
      - accident_test
    ResultSummary:
      title: ResultSummary
      type: object
      properties:
        state:
          type: string
        category:
          $ref: '#/components/schemas/Category'
        verdict:
          $ref: '#/components/schemas/Verdict'
        decided_at_step:
          anyOf:
          - type: integer
          - type: 'null'
        awaiting_accident:
          type: boolean
        at_least:
          type: boolean
        duty:
          $ref: '#/components/schemas/Duty'
        reason:
          type: string
        indicators:
          type: array
          items:
            $ref: '#/components/schemas/IndicatorSummary'
        first_time:
          anyOf:
          - type: boolean
          - type: 'null'
        accident_test:
          anyOf:
          - $ref: '#/components/schemas/AccidentTestSummary'
          - type: 'null'
        missing:
          type: array
          items:
            $ref: '#/components/schemas/Gap'
        working:
          $ref: '#/components/schemas/Result'
      required:
      - state
      - category
      - verdict
      - decided_at_step
      - awaiting_accident
      - at_least
      - duty
      - reason
      - indicators
      - first_time
      - accident_test
      - missing
      - working
    RunRecord:
      title: RunRecord
      description: One calculation. `read_at` is when it read its inputs.
      type: object
      properties:
        year:
          type: integer
        number:
          type: integer
        read_at:
          type: string
          format: date-time
        method_version:
          type: integer
        input_sha256:
          type: string
        results_url:
          type: string
      required:
      - year
      - number
      - read_at
      - method_version
      - input_sha256
      - results_url
    Series:
      title: Series
      description: The observations of consecutive years. They have an average only
        if none is missing.
      type: object
      properties:
        observations:
          type: array
          items:
            $ref: '#/components/schemas/Observation'
        average:
          anyOf:
          - $ref: '#/components/schemas/WeightedAverage'
          - type: 'null'
        withheld:
          type: boolean
      required:
      - observations
      - average
      - withheld
    Severity:
      title: Severity
      description: An error stores nothing, a warning asks for a comment, and a note
        only informs.
      enum:
      - error
      - note
      - warning
    SingleAccident:
      title: SingleAccident
      description: 'All that a run knows of an accident: when it was, and its casualties
        in one category.'
      type: object
      properties:
        year:
          type: integer
        day:
          anyOf:
          - type: string
            format: date
          - type: 'null'
        casualties:
          $ref: '#/components/schemas/Casualties'
      required:
      - year
      - day
      - casualties
    Source:
      title: Source
      description: The two statistical sources of Annex 1.1.1.
      enum:
      - eurostat
      - nsa
    State:
      title: State
      description: '`member_from` and `member_to` are the first and last year that
        it began as a member.'
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        member_from:
          anyOf:
          - type: integer
          - type: 'null'
        member_to:
          anyOf:
          - type: integer
          - type: 'null'
        has_railway:
          type: boolean
      required:
      - code
      - name
      - member_from
      - member_to
      - has_railway
    StateRecord:
      title: StateRecord
      description: A state whose railway is assessed. One that was never a member
        has no `member_from`.
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        member_from:
          anyOf:
          - type: integer
          - type: 'null'
        member_to:
          anyOf:
          - type: integer
          - type: 'null'
        has_railway:
          type: boolean
      required:
      - code
      - name
      - member_from
      - member_to
      - has_railway
    Step2Request:
      title: Step2Request
      description: It asks for the worst accident of `recent_years`, and for that
        of `base_years`.
      type: object
      properties:
        id:
          type: integer
        year:
          type: integer
        state:
          type: string
        category:
          $ref: '#/components/schemas/Category'
        status:
          $ref: '#/components/schemas/RequestStatus'
        recent_years:
          type: array
          items:
            type: integer
        base_years:
          type: array
          items:
            type: integer
        sent_on:
          type: string
          format: date
        due_on:
          type: string
          format: date
        reason:
          type: string
        answer:
          anyOf:
          - $ref: '#/components/schemas/GivenAnswer'
          - type: 'null'
        url:
          type: string
      required:
      - id
      - year
      - state
      - category
      - status
      - recent_years
      - base_years
      - sent_on
      - due_on
      - reason
      - answer
      - url
    Submission:
      title: Submission
      description: One version of a state's figures for one year, from one source.
      type: object
      properties:
        id:
          type: integer
        state:
          type: string
        year:
          type: integer
        source:
          $ref: '#/components/schemas/Source'
        version:
          type: integer
        status:
          $ref: '#/components/schemas/ReportStatus'
        submitted_at:
          type: string
          format: date-time
        decided_at:
          anyOf:
          - type: string
            format: date-time
          - type: 'null'
        reason:
          type: string
        return_reason:
          type: string
        comments:
          type: array
          items:
            $ref: '#/components/schemas/WarningComment'
        passengers_killed:
          anyOf:
          - type: integer
          - type: 'null'
        passengers_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        employees_killed:
          anyOf:
          - type: integer
          - type: 'null'
        employees_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_users_killed:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_users_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        others_killed:
          anyOf:
          - type: integer
          - type: 'null'
        others_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        unauthorised_killed:
          anyOf:
          - type: integer
          - type: 'null'
        unauthorised_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        total_killed:
          anyOf:
          - type: integer
          - type: 'null'
        total_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        accidents:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_accidents:
          anyOf:
          - type: integer
          - type: 'null'
        rolling_stock_accidents:
          anyOf:
          - type: integer
          - type: 'null'
        train_km:
          anyOf:
          - type: number
          - type: 'null'
        passenger_train_km:
          anyOf:
          - type: number
          - type: 'null'
        passenger_km:
          anyOf:
          - type: number
          - type: 'null'
        track_km:
          anyOf:
          - type: number
          - type: 'null'
        level_crossings:
          anyOf:
          - type: integer
          - type: 'null'
        confidential:
          type: array
          items:
            $ref: '#/components/schemas/Figure'
      required:
      - id
      - state
      - year
      - source
      - version
      - status
      - submitted_at
      - decided_at
      - reason
      - return_reason
      - comments
      - passengers_killed
      - passengers_seriously_injured
      - employees_killed
      - employees_seriously_injured
      - crossing_users_killed
      - crossing_users_seriously_injured
      - others_killed
      - others_seriously_injured
      - unauthorised_killed
      - unauthorised_seriously_injured
      - total_killed
      - total_seriously_injured
      - accidents
      - crossing_accidents
      - rolling_stock_accidents
      - train_km
      - passenger_train_km
      - passenger_km
      - track_km
      - level_crossings
      - confidential
    SubmittedYear:
      title: SubmittedYear
      description: '`url` is that of the version that now stands. A dry run of a new
        version has none.'
      type: object
      properties:
        year:
          type: integer
        is_new:
          type: boolean
        changed:
          type: array
          items:
            $ref: '#/components/schemas/Figure'
        url:
          anyOf:
          - type: string
          - type: 'null'
      required:
      - year
      - is_new
      - changed
      - url
    TypedFiguresRequest:
      type: object
      properties:
        state:
          type: string
          minLength: 1
          description: An officer names it. For an NSA it is its own.
        reason:
          type: string
          description: Why it corrects figures that are on record.
          maxLength: 5000
        comment:
          type: string
          description: Answers every warning that has no comment of its own.
          maxLength: 5000
        comments:
          type: object
          additionalProperties:
            type: string
            maxLength: 5000
          description: A comment under the key of each warning.
        figures:
          type: array
          items:
            $ref: '#/components/schemas/TypedYearRequest'
          maxItems: 100
        replace:
          type: boolean
          default: false
          description: Drop the figures and confidential marks that are not given.
            Otherwise they are carried over from the version before.
      required:
      - figures
    TypedYearRequest:
      type: object
      description: In plain units, not millions. A figure that is null or left out
        is not given.
      properties:
        year:
          type: integer
          maximum: 2999
          minimum: 1900
        passengers_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Passengers killed
        passengers_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Passengers seriously injured
        employees_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Employees killed
        employees_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Employees seriously injured
        crossing_users_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Level crossing users killed
        crossing_users_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Level crossing users seriously injured
        others_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Others killed
        others_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Others seriously injured
        unauthorised_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Unauthorised persons killed
        unauthorised_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Unauthorised persons seriously injured
        total_killed:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Total killed
        total_seriously_injured:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Total seriously injured
        accidents:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Significant accidents
        crossing_accidents:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Level crossing accidents
        rolling_stock_accidents:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Accidents to persons caused by rolling stock in motion
        train_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000000000
          minimum: 0
          description: Train-km
        passenger_train_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000000000
          minimum: 0
          description: Passenger train-km
        passenger_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000000000
          minimum: 0
          description: Passenger-km
        track_km:
          type:
          - number
          - 'null'
          format: double
          maximum: 1000000000000000
          minimum: 0
          description: Track-km
        level_crossings:
          type:
          - integer
          - 'null'
          maximum: 1000000000
          minimum: 0
          description: Level crossings
        confidential:
          type: array
          items:
            enum:
            - train_km
            - passenger_train_km
            - passenger_km
            type: string
            x-spec-enum-id: 64ad027a752edf39
          description: What the public must not see.
      required:
      - year
    UnionSummary:
      title: UnionSummary
      type: object
      properties:
        indicator:
          $ref: '#/components/schemas/Indicator'
        cst:
          anyOf:
          - type: number
          - type: 'null'
        latest:
          anyOf:
          - type: number
          - type: 'null'
        mwa:
          anyOf:
          - type: number
          - type: 'null'
        pool:
          $ref: '#/components/schemas/Pool'
      required:
      - indicator
      - cst
      - latest
      - mwa
      - pool
    ValueStatus:
      title: ValueStatus
      description: How a reference value came about, or why there is none.
      enum:
      - calculated
      - estimated
      - given
      - missing_data
      - needs_estimate
      - provisional
    Values:
      title: Values
      description: The state `EU` holds the CSTs. `timetable` has the yearly limits
        of states above a CST.
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceValue'
        timetable:
          type: array
          items:
            $ref: '#/components/schemas/YearlyLimit'
      required:
      - results
      - timetable
    Verdict:
      title: Verdict
      description: 'In the order in which they need attention. Reading: the Decision
        lacks `NOT_ASSESSABLE`.'
      enum:
      - acceptable
      - not_assessable
      - possible_deterioration
      - probable_deterioration
    Version:
      title: Version
      description: |-
        A published version of one year's assessment, with the number of each verdict in it.

        `without_nrv` is the part of `not_assessable` that merely has no national reference value.
      type: object
      properties:
        year:
          type: integer
        version:
          type: integer
        published_at:
          type: string
          format: date-time
        reason:
          type: string
        reference_set:
          type: string
        method_version:
          type: integer
        input_sha256:
          type: string
        run:
          type: integer
        acceptable:
          type: integer
        possible_deterioration:
          type: integer
        probable_deterioration:
          type: integer
        not_assessable:
          type: integer
        without_nrv:
          type: integer
        url:
          type: string
        results_url:
          type: string
        pdf_url:
          type: string
        docx_url:
          type: string
        xlsx_url:
          type: string
      required:
      - year
      - version
      - published_at
      - reason
      - reference_set
      - method_version
      - input_sha256
      - run
      - acceptable
      - possible_deterioration
      - probable_deterioration
      - not_assessable
      - without_nrv
      - url
      - results_url
      - pdf_url
      - docx_url
      - xlsx_url
    VersionDetail:
      title: VersionDetail
      description: '`changes` is what differs from the version before.'
      type: object
      properties:
        year:
          type: integer
        version:
          type: integer
        published_at:
          type: string
          format: date-time
        reason:
          type: string
        reference_set:
          type: string
        method_version:
          type: integer
        input_sha256:
          type: string
        run:
          type: integer
        acceptable:
          type: integer
        possible_deterioration:
          type: integer
        probable_deterioration:
          type: integer
        not_assessable:
          type: integer
        without_nrv:
          type: integer
        url:
          type: string
        results_url:
          type: string
        pdf_url:
          type: string
        docx_url:
          type: string
        xlsx_url:
          type: string
        drafted_by:
          type: string
        approved_by:
          type: string
        commentary:
          type: string
        changes:
          anyOf:
          - $ref: '#/components/schemas/Changes'
          - type: 'null'
        altered_years:
          type: array
          items:
            type: integer
      required:
      - year
      - version
      - published_at
      - reason
      - reference_set
      - method_version
      - input_sha256
      - run
      - acceptable
      - possible_deterioration
      - probable_deterioration
      - not_assessable
      - without_nrv
      - url
      - results_url
      - pdf_url
      - docx_url
      - xlsx_url
      - drafted_by
      - approved_by
      - commentary
      - changes
      - altered_years
    WarningComment:
      title: WarningComment
      type: object
      properties:
        warning:
          type: string
        comment:
          type: string
      required:
      - warning
      - comment
    WeightedAverage:
      title: WeightedAverage
      type: object
      properties:
        value:
          type: number
        mean:
          type: number
        distances:
          type: array
          items:
            type: number
        shares:
          type: array
          items:
            type: number
      required:
      - value
      - mean
      - distances
      - shares
    YearFigures:
      title: YearFigures
      description: One state's figures for a year, in plain units. Null is never zero.
      type: object
      properties:
        state:
          type: string
        year:
          type: integer
        passengers_killed:
          anyOf:
          - type: integer
          - type: 'null'
        passengers_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        employees_killed:
          anyOf:
          - type: integer
          - type: 'null'
        employees_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_users_killed:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_users_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        others_killed:
          anyOf:
          - type: integer
          - type: 'null'
        others_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        unauthorised_killed:
          anyOf:
          - type: integer
          - type: 'null'
        unauthorised_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        total_killed:
          anyOf:
          - type: integer
          - type: 'null'
        total_seriously_injured:
          anyOf:
          - type: integer
          - type: 'null'
        accidents:
          anyOf:
          - type: integer
          - type: 'null'
        crossing_accidents:
          anyOf:
          - type: integer
          - type: 'null'
        rolling_stock_accidents:
          anyOf:
          - type: integer
          - type: 'null'
        train_km:
          anyOf:
          - type: number
          - type: 'null'
        passenger_train_km:
          anyOf:
          - type: number
          - type: 'null'
        passenger_km:
          anyOf:
          - type: number
          - type: 'null'
        track_km:
          anyOf:
          - type: number
          - type: 'null'
        level_crossings:
          anyOf:
          - type: integer
          - type: 'null'
        confidential:
          type: array
          items:
            $ref: '#/components/schemas/Figure'
        from_eurostat:
          type: array
          items:
            $ref: '#/components/schemas/Figure'
      required:
      - state
      - year
      - passengers_killed
      - passengers_seriously_injured
      - employees_killed
      - employees_seriously_injured
      - crossing_users_killed
      - crossing_users_seriously_injured
      - others_killed
      - others_seriously_injured
      - unauthorised_killed
      - unauthorised_seriously_injured
      - total_killed
      - total_seriously_injured
      - accidents
      - crossing_accidents
      - rolling_stock_accidents
      - train_km
      - passenger_train_km
      - passenger_km
      - track_km
      - level_crossings
      - confidential
      - from_eurostat
    YearlyLimit:
      title: YearlyLimit
      description: A step on the timetable by which a state above the CST comes down
        to it (3.1.1(b)).
      type: object
      properties:
        state:
          type: string
        indicator:
          $ref: '#/components/schemas/Indicator'
        year:
          type: integer
        per_billion:
          type: number
      required:
      - state
      - indicator
      - year
      - per_billion
  securitySchemes:
    session:
      type: apiKey
      in: cookie
      name: sessionid
      description: A browser that is signed in can read, but not write.
    token:
      type: apiKey
      in: header
      name: Authorization
      description: '`Token YOUR-TOKEN`. Make one on the page of your account.'
  responses:
    '400':
      description: A parameter, the body or the figures are wrong. Nothing was stored.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '401':
      description: The token is missing, unknown or expired.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '403':
      description: Your role, or your state, does not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '404':
      description: There is no such thing, or it is not yours to see.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '406':
      description: It does not come in a format that the Accept header allows.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '409':
      description: You may do this, but not as things stand. Nothing was stored.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '413':
      description: The body is too large.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '415':
      description: The body is of a type that the address does not take.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '429':
      description: Too many requests. Retry-After gives the seconds to wait.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
      headers:
        Retry-After:
          schema:
            type: integer
