# The soak run repeats the exhaustive check of dig puzzles and riddles on many more seeds, without sanitizers.

SOAK_PREREQUISITES += $(BUILD)/tests/spatial/test_dig $(BUILD)/tests/spatial/test_riddle \
	$(BUILD)/tests/run/test_riddles
