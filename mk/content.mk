# The tests of the readers check the JSON Schemas in docs/schemas against real files.

PACKAGES_TEST += python3-jsonschema

# cJSON is a second opinion on JSON, and is among the first release's flags for static linking.
PACKAGES_TEST += libcjson-dev
$(BUILD)/tests/content/test_json: TEST_LIBS += $(call module_libs,libcjson)

FUZZ_SEEDS_zip := tests/fuzz/zip-seed.zip
