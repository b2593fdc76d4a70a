# Builds and tests qth-paper, the program of the top-level files. Where beyond/ is there too, its qth.mk adds
# qth and the other targets in the README. Another compiler or other flags need their own BUILD folder.
BUILD ?= build
CFLAGS ?= -O3

# With V=1, each command is shown in full.
QUIET = $(if $(V),,@echo '  $@';)
COMPILE = $(CC) -std=c99 -Iinclude $(INCLUDES) $(CPPFLAGS) $(CFLAGS) -MD
LINK = $(CC) $(CFLAGS) $^ -o $@

PAPER = gf.c poly.c gb_local.c module.c qth.c rees.c

.PHONY: all deps test test-paper clean
all: qth-paper

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(QUIET) $(COMPILE) -c $< -o $@

$(BUILD)/qth-paper: $(BUILD)/main.o $(PAPER:%.c=$(BUILD)/%.o)
	$(QUIET) $(LINK) $(LDFLAGS)

qth-paper: $(BUILD)/qth-paper
	$(QUIET) cp -f $< $@

deps:
	@pkg-config --exists check 2>/dev/null || sh test/need.sh check pkg-config

test: test-paper
test-paper: $(BUILD)/qth-paper
	sh test/paper/sections.sh $(BUILD)/qth-paper
	sh test/paper/commands.sh $(BUILD)/qth-paper
	sh test/paper/watch.sh

clean:
	rm -rf build qth-paper $(PRODUCTS)

# The compiler lists the headers that each object needs. One that is gone is no error.
-include $(wildcard $(BUILD)/*.d $(BUILD)/test/*.d $(BUILD)/test/*/*.d)
%.h: ;

-include beyond/qth.mk
