# The tests of the readers check the JSON Schemas in docs/schemas against real files.

PACKAGES_TEST += python3-jsonschema
