SOAK_PREREQUISITES += $(BUILD)/tests/generate/test_existence $(BUILD)/tests/generate/test_auto_map
