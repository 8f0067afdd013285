openapi: 3.0.3
info:
  title: mib2yang
  version: 0.2.0
  description: |
    Translates SNMP MIB modules (SMIv1 and SMIv2) to YANG, as RFC 6643 defines.

    Every failure is `application/problem+json` (RFC 9457). Every reply has an `X-Request-Id`: the
    request's own, or a new one. With `--private`, all of `/v1` needs the token.
  license: { name: MIT }
servers:
  - url: .
security:
  - {}
  - token: []
tags:
  - name: Translation
  - name: Module cache
  - name: Operation

paths:
  /v1/translate:
    post:
      tags: [Translation]
      operationId: translate
      summary: Translate the modules in the body
      description: |
        One emitted module comes back as text, several as a zip; `Accept` can ask for the report or for a
        zip. Nothing changes for other requests unless `store` is set.
      parameters:
        - $ref: "#/components/parameters/format"
        - $ref: "#/components/parameters/withImports"
        - $ref: "#/components/parameters/keepGoing"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/profile"
        - $ref: "#/components/parameters/extensionPrefix"
        - $ref: "#/components/parameters/patterns"
        - $ref: "#/components/parameters/ignoreHint"
        - $ref: "#/components/parameters/together"
        - $ref: "#/components/parameters/alongside"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/pin"
        - $ref: "#/components/parameters/isolated"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/level"
        - $ref: "#/components/parameters/revisionInName"
        - $ref: "#/components/parameters/indent"
        - name: store
          in: query
          description: Also put the body's modules into the cache, as `POST /v1/modules` does.
          schema: { type: boolean }
        - $ref: "#/components/parameters/replace"
        - $ref: "#/components/parameters/If-None-Match"
      requestBody: { $ref: "#/components/requestBodies/Sources" }
      responses:
        "200": { $ref: "#/components/responses/Translation" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "429": { $ref: "#/components/responses/Busy" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }

  /v1/lint:
    post:
      tags: [Translation]
      operationId: lint
      summary: Check the modules in the body against every rule
      description: Faults in a module are the answer, so they give 200. Only a body without any module gives 422.
      parameters:
        - {
            name: ignore,
            in: query,
            description: Leave out the warnings and notes with this code.,
            schema: { type: array, items: { type: string } },
          }
        - $ref: "#/components/parameters/level"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/pin"
        - $ref: "#/components/parameters/isolated"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/If-None-Match"
      requestBody: { $ref: "#/components/requestBodies/Sources" }
      responses:
        "200":
          description: The report. `Mib2yang-Warnings` and `Mib2yang-Errors` count as for a translation.
          content: { application/json: { schema: { $ref: "#/components/schemas/Report" } } }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "429": { $ref: "#/components/responses/Busy" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }

  /v1/modules:
    post:
      tags: [Module cache]
      operationId: addModules
      summary: Put the body's modules into the cache
      description: A module is stored whether or not its imports are there. A conflict stores nothing.
      parameters:
        - $ref: "#/components/parameters/replace"
        - $ref: "#/components/parameters/encoding"
      requestBody: { $ref: "#/components/requestBodies/Sources" }
      responses:
        "200":
          description: All of them were there already.
          content: { application/json: { schema: { $ref: "#/components/schemas/Addition" } } }
        "201":
          description: Stored, and on disk.
          content: { application/json: { schema: { $ref: "#/components/schemas/Addition" } } }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "409": { $ref: "#/components/responses/Conflict" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "429": { $ref: "#/components/responses/Busy" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }
    get:
      tags: [Module cache]
      operationId: listModules
      summary: List the cached modules, by name and revision
      parameters:
        - {
            name: limit,
            in: query,
            description: Most modules on a page; 500 by default.,
            schema: { type: integer, minimum: 1, maximum: 5000 },
          }
        - { name: after, in: query, description: The `next` of the page before., schema: { type: string } }
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: One page.
          content: { application/json: { schema: { $ref: "#/components/schemas/Listing" } } }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }

  /v1/modules/{name}:
    parameters:
      - name: name
        in: path
        required: true
        description: "`NAME` for the newest revision, `NAME@YYYY-MM-DD`, or `NAME@none` for a module without one."
        schema: { type: string }
        example: IF-MIB
    get:
      tags: [Module cache]
      operationId: getModule
      summary: Translate a cached or built-in module
      parameters:
        - name: format
          in: query
          description: As for a translation; `mib` gives the stored bytes.
          schema: { type: string, enum: [yang, yin, tree, deviations, identifiers, imports, types, json, smiv2, mib] }
        - $ref: "#/components/parameters/withImports"
        - $ref: "#/components/parameters/keepGoing"
        - $ref: "#/components/parameters/strict"
        - $ref: "#/components/parameters/profile"
        - $ref: "#/components/parameters/extensionPrefix"
        - $ref: "#/components/parameters/patterns"
        - $ref: "#/components/parameters/ignoreHint"
        - $ref: "#/components/parameters/together"
        - $ref: "#/components/parameters/alongside"
        - $ref: "#/components/parameters/module"
        - $ref: "#/components/parameters/pin"
        - $ref: "#/components/parameters/isolated"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/level"
        - $ref: "#/components/parameters/revisionInName"
        - $ref: "#/components/parameters/indent"
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200": { $ref: "#/components/responses/Translation" }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "422": { $ref: "#/components/responses/Unprocessable" }
        "429": { $ref: "#/components/responses/Busy" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }
    delete:
      tags: [Module cache]
      operationId: removeModule
      summary: Remove one revision
      description: The name must have its `@REVISION`.
      responses:
        "204": { description: Removed. }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "403": { $ref: "#/components/responses/Forbidden" }
        "404": { $ref: "#/components/responses/NotFound" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }

  /v1/lookup/{query}:
    get:
      tags: [Module cache]
      operationId: lookup
      summary: The definition that a name or an OID stands for
      description: It looks in the search path, the module cache and the built-in modules. For the OID of an instance it decodes the index too.
      parameters:
        - {
            name: query,
            in: path,
            required: true,
            description: "`name`, `MODULE::name` or an OID, each with any further arcs.",
            schema: { type: string },
            example: "IF-MIB::ifDescr.3",
          }
        - {
            name: module,
            in: query,
            description: Look only in these modules.,
            schema: { type: array, items: { type: string } },
          }
        - $ref: "#/components/parameters/pin"
        - $ref: "#/components/parameters/isolated"
        - $ref: "#/components/parameters/encoding"
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: The definition.
          content: { application/json: { schema: { $ref: "#/components/schemas/LookupResult" } } }
        "304": { $ref: "#/components/responses/NotModified" }
        "400": { $ref: "#/components/responses/BadRequest" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "413": { $ref: "#/components/responses/TooLarge" }
        "429": { $ref: "#/components/responses/Busy" }
        "503": { $ref: "#/components/responses/Unavailable" }
        default: { $ref: "#/components/responses/Other" }

  /:
    get:
      tags: [Operation]
      operationId: page
      summary: The web page
      responses:
        "200":
          {
            description: Its scripts and styles are under `/assets/`.,
            content: { text/html: { schema: { type: string } } },
          }
  /healthz:
    get:
      tags: [Operation]
      operationId: health
      summary: Whether the process answers
      responses:
        "200": { $ref: "#/components/responses/Ok" }
  /readyz:
    get:
      tags: [Operation]
      operationId: ready
      summary: Whether the module cache can be used
      responses:
        "200": { $ref: "#/components/responses/Ok" }
        "503": { $ref: "#/components/responses/Unavailable" }
  /metrics:
    get:
      tags: [Operation]
      operationId: metrics
      summary: Prometheus metrics
      responses:
        "200":
          description: The text exposition format.
          content: { text/plain: { schema: { type: string }, example: "mib2yang_queue_length 0\n" } }
  /openapi.yaml:
    get:
      tags: [Operation]
      operationId: spec
      summary: This description
      responses:
        "200": { description: OpenAPI 3.0., content: { application/yaml: { schema: { type: string } } } }
  /docs:
    get:
      tags: [Operation]
      operationId: docs
      summary: Swagger UI
      responses:
        "200": { description: The page., content: { text/html: { schema: { type: string } } } }
        "301": { description: To `/docs/`. }

components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: The value of `--token`. }

  parameters:
    format:
      name: format
      in: query
      description: What to write; `yang` by default. Any letter case.
      schema: { type: string, enum: [yang, yin, tree, deviations, identifiers, imports, types, json, smiv2] }
    profile:
      name: profile
      in: query
      description: "`rfc6643` (the default, `smiv2:oid`), or the `legacy` layout from before the RFC (`smi:oid`)."
      schema: { type: string, enum: [rfc6643, legacy] }
    extensionPrefix:
      {
        name: extensionPrefix,
        in: query,
        description: "Prefix of the extensions: `smi` gives `smi:oid` in the RFC layout.",
        schema: { type: string },
      }
    withImports:
      {
        name: withImports,
        in: query,
        description: "Also emit every module that the output imports, the IETF's YANG modules included.",
        schema: { type: boolean },
      }
    keepGoing:
      {
        name: keepGoing,
        in: query,
        description: Emit what could be translated in spite of errors. `Mib2yang-Errors` counts them.,
        schema: { type: boolean },
      }
    strict: { name: strict, in: query, description: Warnings are errors., schema: { type: boolean } }
    patterns:
      {
        name: patterns,
        in: query,
        description: Derive `pattern` from DISPLAY-HINT; on by default.,
        schema: { type: boolean },
      }
    ignoreHint:
      {
        name: ignoreHint,
        in: query,
        description: Map `MODULE::Type` as if it had no DISPLAY-HINT.,
        schema: { type: array, items: { type: string } },
      }
    together:
      name: together
      in: query
      description: "For deviations: share them out among the modules of the request, so that all load at once."
      schema: { type: boolean }
    isolated:
      name: isolated
      in: query
      description: Leave out the module cache and the system's folders, so that the result depends on the request alone.
      schema: { type: boolean }
    alongside:
      {
        name: alongside,
        in: query,
        description: "For deviations: leave this augmented module to its own deviations, so that both can be loaded.",
        schema: { type: array, items: { type: string } },
      }
    module:
      {
        name: module,
        in: query,
        description: "Of the modules given, take only these.",
        schema: { type: array, items: { type: string } },
      }
    pin:
      {
        name: pin,
        in: query,
        description: Use `NAME@REVISION` of an imported module instead of the newest.,
        schema: { type: array, items: { type: string } },
      }
    encoding:
      {
        name: encoding,
        in: query,
        description: "The encoding of files that are not UTF-8 or UTF-16, such as `gbk`.",
        schema: { type: string },
      }
    level:
      {
        name: level,
        in: query,
        description: "List diagnostics up to this level: 1 errors, 3 warnings, 6 everything.",
        schema: { type: integer, minimum: 0, maximum: 9 },
      }
    revisionInName:
      {
        name: revisionInName,
        in: query,
        description: "Name files `NAME@REVISION.yang`, and keep every revision in the body.",
        schema: { type: boolean },
      }
    indent:
      {
        name: indent,
        in: query,
        description: Spaces for each level; 2 by default.,
        schema: { type: integer, minimum: 0, maximum: 16 },
      }
    replace:
      {
        name: replace,
        in: query,
        description: Overwrite other text under the same name and revision.,
        schema: { type: boolean },
      }
    If-None-Match:
      { name: If-None-Match, in: header, description: The ETag of an earlier reply., schema: { type: string } }

  requestBodies:
    Sources:
      required: true
      description: MIB bytes under any content type, an archive (zip, tar.gz, gz), a form with any number of files, or JSON.
      content:
        multipart/form-data:
          schema:
            type: object
            properties:
              file: { type: string, format: binary, description: A MIB or an archive. }
              import: { type: string, format: binary, description: A further file; a form may have any number. }
        application/octet-stream:
          schema: { type: string, format: binary }
        text/plain:
          schema: { type: string }
          example: &mib |
            ACME-MIB DEFINITIONS ::= BEGIN
            IMPORTS OBJECT-TYPE, Gauge32, enterprises FROM SNMPv2-SMI;
            acme OBJECT IDENTIFIER ::= { enterprises 32473 }
            acmeLevel OBJECT-TYPE
                SYNTAX Gauge32
                MAX-ACCESS read-only
                STATUS current
                DESCRIPTION "How full the tank is."
                ::= { acme 1 }
            END
        application/json:
          schema:
            type: object
            required: [sources]
            additionalProperties: false
            properties:
              sources:
                type: array
                items:
                  { type: object, required: [text], properties: { name: { type: string }, text: { type: string } } }
          example: { sources: [{ name: acme.mib, text: *mib }] }

  headers:
    ETag: { description: For `If-None-Match`., schema: { type: string } }
    Retry-After: { description: Seconds., schema: { type: integer } }

  responses:
    Translation:
      description: The translation.
      headers:
        ETag: { $ref: "#/components/headers/ETag" }
        Mib2yang-Warnings: { description: The number of warnings., schema: { type: integer } }
        Mib2yang-Errors:
          { description: "The number of errors, if `keepGoing` let some pass.", schema: { type: integer } }
      content:
        application/yang:
          schema: { type: string }
          example: |
            module ACME-MIB {
              namespace "urn:ietf:params:xml:ns:yang:smiv2:ACME-MIB";
              prefix acme-mib;
            }
        application/yin+xml: { schema: { type: string } }
        text/plain: { schema: { type: string } }
        application/json:
          schema:
            description: The report if `Accept` asks for JSON; else, for `format=json`, the one module's model.
            oneOf: [{ $ref: "#/components/schemas/Report" }, { $ref: "#/components/schemas/MibModule" }]
        application/zip:
          schema: { type: string, format: binary, description: "The files; with diagnostics, also `report.json`." }
    NotModified: { description: The reply would be the one that `If-None-Match` names. }
    Ok:
      description: It is.
      content:
        application/json:
          schema: { type: object, required: [status], properties: { status: { type: string, enum: [ok] } } }
    BadRequest:
      description: An unknown option or value, or a malformed body.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Bad Request,
              status: 400,
              detail: "profile must be one of rfc6643, legacy, not 'old'",
            }
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example: { type: "about:blank", title: Unauthorized, status: 401, detail: the token is wrong }
    Forbidden:
      description: A write from another origin, or to a service that has no token and is not on loopback.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Forbidden,
              status: 403,
              detail: a web page from another origin may not write to the module cache,
            }
    NotFound:
      description: There is no such module or definition.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Not Found,
              status: 404,
              detail: ACME-MIB is neither in the module cache nor built in,
            }
    Conflict:
      description: The cache has other text under this name and revision.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Conflict,
              status: 409,
              detail: ACME-MIB@none is in the module cache with other text; set replace to overwrite it,
            }
    TooLarge:
      description: The body, an archive's content, or the memory needed is beyond a limit, whose setting is named.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Payload Too Large,
              status: 413,
              detail: "the request body is larger than 67108864 bytes, the limit that max-input-size sets",
            }
    Unprocessable:
      description: Something in the source could not be carried into the output.
      content:
        application/problem+json:
          schema:
            allOf:
              - $ref: "#/components/schemas/Problem"
              - $ref: "#/components/schemas/Report"
          example:
            type: about:blank
            title: Unprocessable Entity
            status: 422
            detail: "body:2:19: the imported module ACME-SMI was not found"
            modules: [{ name: ACME-MIB, revision: null, origin: input, ok: false, file: null }]
            diagnostics:
              - {
                  severity: error,
                  code: module-not-found,
                  message: the imported module ACME-SMI was not found,
                  module: ACME-MIB,
                  file: body,
                  line: 2,
                  column: 19,
                }
            missing: [ACME-SMI]
    Busy:
      description: Too many requests are waiting.
      headers: { Retry-After: { $ref: "#/components/headers/Retry-After" } }
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Too Many Requests,
              status: 429,
              detail: "256 requests are waiting, the limit that max-queue sets; try again soon",
            }
    Unavailable:
      description: The module cache cannot be reached, or the request ran out of time.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }
          example:
            {
              type: "about:blank",
              title: Service Unavailable,
              status: 503,
              detail: "this request took more than 120 s, the limit that request-timeout sets",
            }
    Other:
      description: 405 for another method, 415 for an unknown Content-Encoding, 500 for a damaged cache entry or an internal error.
      content:
        application/problem+json:
          schema: { $ref: "#/components/schemas/Problem" }

  schemas:
    Problem:
      type: object
      required: [type, title, status, detail]
      properties:
        type: { type: string }
        title: { type: string }
        status: { type: integer }
        detail: { type: string }
    Revision: { type: string, format: date, nullable: true, description: The module's newest date. }
    Diagnostic:
      type: object
      required: [severity, code, message, module, file, line, column]
      additionalProperties: false
      properties:
        severity: { type: string, enum: [error, warning, info] }
        code: { type: string, example: import-missing }
        message: { type: string }
        module: { type: string, nullable: true }
        file: { type: string }
        line: { type: integer, minimum: 1 }
        column: { type: integer, minimum: 1 }
        source: { type: string, description: "The source line; of a very long one, the part around the column." }
        sourceColumn: { type: integer, description: "The column within `source`, if that is only a part." }
    Report:
      type: object
      required: [modules, diagnostics, missing]
      properties:
        modules:
          type: array
          items:
            type: object
            required: [name, revision, origin, ok, file]
            additionalProperties: false
            properties:
              name: { type: string, example: IF-MIB }
              revision: { $ref: "#/components/schemas/Revision" }
              origin:
                type: string
                description: Where the module came from. An outline has the facts of a standard module without its text.
                enum: [input, path, cache, system, built-in, outline, fetch]
              ok: { type: boolean, description: False when it has an error. }
              file: { type: string, nullable: true, description: Null if it was not emitted., example: IF-MIB.yang }
              content: { type: string }
        diagnostics: { type: array, items: { $ref: "#/components/schemas/Diagnostic" } }
        missing: { type: array, items: { type: string }, description: Imported modules that were not found. }
    Addition:
      type: object
      required: [modules, diagnostics]
      properties:
        modules:
          type: array
          items:
            type: object
            required: [name, revision, status]
            additionalProperties: false
            properties:
              name: { type: string, example: ACME-SMI }
              revision: { $ref: "#/components/schemas/Revision" }
              status: { type: string, enum: [added, replaced, unchanged] }
        diagnostics: { type: array, items: { $ref: "#/components/schemas/Diagnostic" } }
    Listing:
      type: object
      required: [modules, next]
      properties:
        modules:
          type: array
          items:
            type: object
            required: [name, revision]
            additionalProperties: false
            properties:
              name: { type: string, example: ACME-SMI }
              revision: { $ref: "#/components/schemas/Revision" }
              size: { type: integer }
              sha256: { type: string }
              damaged: { type: boolean, description: It fails its checksum; add it again. }
        next: { type: string, nullable: true, description: The `after` of the next page. }
    MibRanges:
      type: array
      description: Sorted and merged. Numbers are decimal strings, so that 64 bits stay exact.
      items: { type: object, required: [low, high], properties: { low: { type: string }, high: { type: string } } }
    MibType:
      type: object
      description: A type with everything that it inherits.
      required: [base, chain]
      additionalProperties: false
      properties:
        base:
          type: string
          enum:
            [
              Integer32,
              Unsigned32,
              Counter32,
              Counter64,
              Gauge32,
              TimeTicks,
              Enumeration,
              Bits,
              OctetString,
              Opaque,
              IpAddress,
              ObjectIdentifier,
              Choice,
              Sequence,
              SequenceOf,
              Unknown,
            ]
        chain:
          {
            type: array,
            items: { type: string },
            description: "The named types that it derives from, nearest first.",
            example: ["SNMPv2-TC::DisplayString"],
          }
        ranges: { $ref: "#/components/schemas/MibRanges" }
        sizes: { $ref: "#/components/schemas/MibRanges" }
        labels:
          type: array
          items:
            { type: object, required: [name, value], properties: { name: { type: string }, value: { type: string } } }
        displayHint: { type: string }
        alternatives: { type: array, description: Of a CHOICE., items: { $ref: "#/components/schemas/MibType" } }
    MibDefinition:
      type: object
      description: A node or a named type. References to other definitions are `MODULE::name`.
      required: [name, line, status]
      properties:
        name: { type: string, example: ifDescr }
        line: { type: integer }
        status: { type: string, enum: [current, deprecated, obsolete] }
        description: { type: string }
        reference: { type: string }
        type: { $ref: "#/components/schemas/MibType" }
        kind:
          {
            type: string,
            enum: [node, identity, scalar, table, row, column, notification, group, compliance, capabilities, type],
          }
        oid:
          {
            type: string,
            nullable: true,
            description: Null for a type or after an error.,
            example: 1.3.6.1.2.1.2.2.1.2,
          }
        access: { type: string, enum: [not-accessible, accessible-for-notify, read-only, read-write, read-create] }
        units: { type: string }
        defaultValue: { type: string }
        indexes:
          type: array
          description: Of a row; an augmenting row has those of its base row.
          items:
            type: object
            required: [type, implied]
            properties:
              { object: { type: string }, type: { $ref: "#/components/schemas/MibType" }, implied: { type: boolean } }
        augments: { type: string, description: The row at the end of its chain of AUGMENTS. }
        objects:
          {
            type: array,
            items: { type: string },
            description: "The objects of a notification, or the members of a group.",
          }
        productRelease: { type: string }
        sections:
          type: array
          description: The parts of a compliance or capabilities statement, as written.
          items:
            type: object
            required: [kind]
            additionalProperties: false
            properties:
              kind: { type: string, enum: [MODULE, GROUP, OBJECT, SUPPORTS, VARIATION] }
              subject: { type: string }
              members: { type: array, items: { type: string } }
              access: { type: string }
              syntax: { type: string }
              writeSyntax: { type: string }
              defaultValue: { type: string }
              description: { type: string }
    MibModule:
      type: object
      description: The resolved model of one module, as `format=json` gives it.
      required: [name, revision, revisions, imports, types, nodes]
      additionalProperties: false
      properties:
        name: { type: string }
        revision: { $ref: "#/components/schemas/Revision" }
        organization: { type: string }
        contact: { type: string }
        description: { type: string }
        revisions:
          type: array
          items:
            {
              type: object,
              required: [date, description],
              properties: { date: { $ref: "#/components/schemas/Revision" }, description: { type: string } },
            }
        imports:
          type: array
          items:
            {
              type: object,
              required: [module, symbols],
              properties: { module: { type: string }, symbols: { type: array, items: { type: string } } },
            }
        types: { type: array, items: { $ref: "#/components/schemas/MibDefinition" } }
        nodes: { type: array, items: { $ref: "#/components/schemas/MibDefinition" } }
    LookupResult:
      allOf:
        - $ref: "#/components/schemas/MibDefinition"
        - type: object
          required: [module, kind, oid, path, alsoIn]
          properties:
            module: { type: string, example: IF-MIB }
            path:
              {
                type: string,
                nullable: true,
                description: Its place in the YANG.,
                example: "/IF-MIB:IF-MIB/ifTable/ifEntry/ifDescr",
              }
            alsoIn:
              { type: array, items: { type: string }, description: Other modules that define the same name or OID. }
            instance:
              type: object
              required: [suffix, indexes, complete]
              properties:
                suffix: { type: string, description: The arcs after the object's OID., example: "3" }
                complete: { type: boolean, description: Whether the arcs are exactly one value for each index. }
                indexes:
                  type: array
                  items:
                    type: object
                    required: [name, value, arcs]
                    properties:
                      { name: { type: string, nullable: true }, value: { type: string }, arcs: { type: string } }
