SOAK_PREREQUISITES += $(BUILD)/tests/generate/test_existence $(BUILD)/tests/generate/test_auto_map

# The names of a grown map's areas are compiled in, since the library has no content folder.
$(PLACES_SOURCE): assets/source/places.txt tools/build-places
	@mkdir -p $(@D)
	@tools/build-places $< >$@
