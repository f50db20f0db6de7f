# Installing, the Debian package and the source archive. The game finds its content in
# ../share/crumbwitch from its own place, so PREFIX is not compiled in.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
MAINTAINER ?= The Crumbwitch project
# Set to nothing to leave the editor out.
WITH_EDITOR ?= $(shell pkg-config --exists gtk+-3.0 2>/dev/null && echo yes)

PACKAGES_DEB := dpkg-dev
ICON_SIZES := 32 48 128
icon_of_size = assets/pictures/icon$(if $(filter 32,$(1)),,-$(1)).png

# Each installed file as SOURCE:DESTINATION, the latter under PREFIX.
INSTALLED_FILES = \
	src/api/crumbwitch.h:include/crumbwitch.h \
	$(BUILD)/crumbwitch.6:share/man/man6/crumbwitch.6 \
	packaging/crumbwitch.desktop:share/applications/crumbwitch.desktop \
	packaging/completion.bash:share/bash-completion/completions/crumbwitch \
	$(foreach size,$(ICON_SIZES),\
		$(call icon_of_size,$(size)):share/icons/hicolor/$(size)x$(size)/apps/crumbwitch.png)
LIST_CONTENT := find assets data levels -type f ! -path 'assets/source/*'
LIST_MANUAL := find LICENCE $(wildcard README.md schemas) docs -type f
LIBRARY_FILES = libcrumbwitch.a libcrumbwitch.so libcrumbwitch.so.$(ABI) libcrumbwitch.so.$(VERSION)

ROOT = $(DESTDIR)$(PREFIX)
LIBRARY_ROOT = $(DESTDIR)$(LIBDIR)

# Runs a command for each file of content and manual, with its source and destination in $from and $to.
define for_each_file
for pair in $(INSTALLED_FILES); do echo "$$pair"; done | \
	{ cat; $(LIST_CONTENT) | sed 's|.*|&:share/crumbwitch/&|'; \
	$(LIST_MANUAL) | sed 's|.*|&:share/doc/crumbwitch/&|'; } | \
	while IFS=: read -r from to; do to="$(ROOT)/$$to"; $(1) || exit; done
endef

# The loader's cache is the system's, so only a real installation by root refreshes it.
refresh_loader = if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" -eq 0 ]; then ldconfig || true; fi

.PHONY: install uninstall deb dist

$(BUILD)/crumbwitch.6: packaging/crumbwitch.6.in tools/build-man $(PROGRAM)
	@tools/build-man $(PROGRAM) >$@

install: setup ## Install under PREFIX (/usr/local), staged in DESTDIR if given
	@$(MAKE) $(PARALLEL) all $(BUILD)/crumbwitch.6 $(if $(WITH_EDITOR),$(EDITOR_PROGRAM))
	@install -d "$(ROOT)/bin" "$(LIBRARY_ROOT)/pkgconfig"
	@install $(PROGRAM) $(if $(WITH_EDITOR),$(EDITOR_PROGRAM)) "$(ROOT)/bin"
	@install -m 644 $(STATIC_LIBRARY) $(SHARED_LIBRARY).$(VERSION) "$(LIBRARY_ROOT)"
	@ln -sf libcrumbwitch.so.$(VERSION) "$(LIBRARY_ROOT)/libcrumbwitch.so.$(ABI)"
	@ln -sf libcrumbwitch.so.$(VERSION) "$(LIBRARY_ROOT)/libcrumbwitch.so"
	@sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|' \
		-e 's|@LIBS@|$(strip $(LIBRARY_LIBS))|' -e '/^[a-z]*=/s/ /\\ /g' packaging/crumbwitch.pc.in \
		>"$(LIBRARY_ROOT)/pkgconfig/crumbwitch.pc"
	@chmod 644 "$(LIBRARY_ROOT)/pkgconfig/crumbwitch.pc"
	@$(call for_each_file,install -D -m 644 "$$from" "$$to")
	@$(refresh_loader)
	@echo "Installed in $(ROOT)$(if $(WITH_EDITOR),, without the editor)."

uninstall: ## Remove what `make install` put there, and nothing else
	@rm -f "$(ROOT)/bin/crumbwitch" "$(ROOT)/bin/crumbwitch-editor" \
		$(patsubst %,"$(LIBRARY_ROOT)/%",$(LIBRARY_FILES) pkgconfig/crumbwitch.pc)
	@$(call for_each_file,rm -f "$$to")
	@for folder in "$(ROOT)/share/crumbwitch" "$(ROOT)/share/doc/crumbwitch"; do \
		[ ! -d "$$folder" ] || find "$$folder" -type d -empty -delete; done
	@$(refresh_loader)

deb: ## Build a Debian package in build/
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_DEB)
	@rm -rf $(BUILD)/deb
	@$(MAKE) install DESTDIR=$(BUILD)/deb PREFIX=/usr \
		LIBDIR=/usr/lib/$$(dpkg-architecture --query DEB_HOST_MULTIARCH)
	@tools/build-deb $(BUILD)/deb $(VERSION) "$(MAINTAINER)" $(BUILD)

dist: ## Archive the last commit's source in build/
	@mkdir -p $(BUILD)
	git archive --prefix=crumbwitch-$(VERSION)/ -o $(BUILD)/crumbwitch-$(VERSION).tar.gz HEAD
