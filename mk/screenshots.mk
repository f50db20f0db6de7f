# The pictures in the README and the manual, taken from the real game.

SHOTS := $(BUILD)/screenshots

.PHONY: screenshots

screenshots: ## Rebuild docs/images by playing the game
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_TEST) imagemagick
	@$(MAKE) $(PARALLEL) $(BUILD)/robots/tools/screenshots
	rm -rf $(SHOTS)
	$(BUILD)/robots/tools/screenshots $(SHOTS)
	@mkdir -p docs/images
	mogrify -path docs/images -strip -alpha off -quality 95 $(SHOTS)/*.png
	convert -delay 6 $(SHOTS)/film/*.png -alpha off +dither -layers Optimize docs/images/play.gif

$(BUILD)/obj/tools/screenshots.o: LAYER_CFLAGS = $(TEST_CFLAGS)
