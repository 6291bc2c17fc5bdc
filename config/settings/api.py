"""The REST API."""

from config.settings import environment

API_RATE = environment.number("RAILCST_API_RATE", 1200)
"""Requests a minute for each client. 0 lifts the limit."""
API_RATE_IS_SHARED = environment.is_production()

REST_FRAMEWORK = {
    "COERCE_DECIMAL_TO_STRING": False,
    "DEFAULT_SCHEMA_CLASS": "assessments.api.openapi.operations.OperationSchema",
    "EXCEPTION_HANDLER": "assessments.api.errors.answer_error",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "railcst API",
    "DESCRIPTION": "The yearly railway safety assessment of Commission Decision 2009/460/EC. "
    "Risks are numbers per billion. What was not reached, is unknown or is withheld is null.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "SORT_OPERATIONS": False,
    "SORT_OPERATION_PARAMETERS": False,
    "POSTPROCESSING_HOOKS": [
        "assessments.api.openapi.operations.add_errors",
        "assessments.api.openapi.shapes.add_shapes",
    ],
    "APPEND_COMPONENTS": {
        "securitySchemes": {
            "token": {
                "type": "apiKey",
                "in": "header",
                "name": "Authorization",
                "description": "`Token YOUR-TOKEN`. Make one on the page of your account.",
            },
            "session": {
                "type": "apiKey",
                "in": "cookie",
                "name": "sessionid",
                "description": "A browser that is signed in can read, but not write.",
            },
        }
    },
}
