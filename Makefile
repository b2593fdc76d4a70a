CFLAGS ?= -O3
BUILD ?= build
INCLUDES = -Iinclude -Ibeyond -Itext
PAPER = include/context.c gf.c poly.c gb_local.c module.c qth.c rees.c
LIBRARY = $(PAPER) $(sort $(wildcard beyond/*.c text/*.c))
HEADERS = $(wildcard include/*.h beyond/*.h text/*.h)
OBJECTS = $(LIBRARY:%.c=$(BUILD)/%.o)
all: qth libqth.a
$(BUILD)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(INCLUDES) $(CPPFLAGS) $(CFLAGS) -c $< -o $@
libqth.a: $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^
qth $(BUILD)/qth: $(BUILD)/main.o $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@
