SOAK_PREREQUISITES += $(BUILD)/tests/generate/test_existence
