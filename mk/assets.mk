# Pictures and sounds are built from assets/source. The results are committed,
# so building the game needs none of this.

ASSET_TOOL := python3 -B -m tools.assets

.PHONY: assets pictures

assets: pictures

pictures:
	$(ASSET_TOOL) pictures
