# Pictures and sounds are built from assets/source. The results are committed,
# so building the game needs none of this.

PACKAGES_ASSETS := python3 vorbis-tools
PACKAGES_TEST += vorbis-tools
ASSET_TOOL := python3 -B -m tools.assets

.PHONY: assets pictures

assets: pictures ## Rebuild the pictures and sounds whose sources have changed
	@tools/setup $(PACKAGES_ASSETS)
	@$(ASSET_TOOL) sounds

pictures:
	@tools/setup python3
	@$(ASSET_TOOL) pictures
	@cp assets/tiles/logical.png levels/rooms
