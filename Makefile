# The README lists the targets. Another compiler or other flags need their own BUILD folder.
PREFIX ?= /usr/local
BUILD ?= build
CFLAGS ?= -O3
OBJCOPY ?= objcopy
# Loading a shared libc takes longer than most closures, so link statically where that works.
LDFLAGS ?= $(shell echo 'int main(void){return 0;}' | $(CC) $(CFLAGS) -static -x c - -o $(BUILD)/probe 2>/dev/null && echo -static)

VERSION = $(shell sed -n 's/.*QTH_VERSION "\(.*\)"/\1/p' include/libqth.h)
COMPILE = $(CC) -std=c99 -Iinclude -Ibeyond -Itext $(CPPFLAGS) $(CFLAGS)
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wvla
SANITIZE = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

PAPER = gf.c poly.c gb_local.c module.c qth.c rees.c
LIBRARY = $(PAPER) $(sort $(wildcard beyond/*/*.c text/*/*.c))
HEADERS = $(wildcard include/*.h beyond/*/*.h text/*/*.h test/*/*.h)
TESTS = test/support.c $(sort $(wildcard test/test_*.c))
OBJECTS = $(LIBRARY:%.c=$(BUILD)/%.o)

.PHONY: all deps test soak scripts recorded-scripts promises record-work record-release sanitize lint fuzz bench ports page page-test install uninstall dist clean
all: qth libqth.a

$(BUILD)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -c $< -o $@

$(BUILD)/qth: $(BUILD)/main.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ $(LDFLAGS) -o $@

qth: $(BUILD)/qth
	cp -f $< $@

# Where the tools allow it, only the names in libqth.h stay visible to a program that links the library.
libqth.a: $(OBJECTS)
	rm -f $@
	if $(CC) -r -nostdlib $^ -o $(BUILD)/libqth.o 2>/dev/null && \
	   $(OBJCOPY) $$(sed -n 's/^[a-z].*[ *]\(qth_[a-z_]*\)(.*/-G \1/p' include/libqth.h) $(BUILD)/libqth.o 2>/dev/null; \
	then $(AR) rcs $@ $(BUILD)/libqth.o; else $(AR) rcs $@ $^; fi

deps:
	@pkg-config --exists check 2>/dev/null || sh test/need.sh check pkg-config

$(TESTS:%.c=$(BUILD)/%.o): test/support.h test/closures.inc
$(BUILD)/check: $(TESTS:%.c=$(BUILD)/%.o) $(OBJECTS)
	$(CC) $(CFLAGS) $^ $$(pkg-config --libs check) -pthread -o $@

$(BUILD)/soak: $(BUILD)/test/soak/soak.o $(BUILD)/test/soak/problems.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ -o $@

SAMPLE ?= 1000
SOAK ?= 100000
soak: $(BUILD)/soak
	$(BUILD)/soak $(SOAK)

$(BUILD)/generate: $(addprefix $(BUILD)/test/scripts/,generate.o singular.o macaulay2.o)
	$(CC) $(CFLAGS) $^ -o $@

$(BUILD)/compare: $(BUILD)/test/scripts/compare.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ -o $@

FIRST ?= 1
COUNT ?= 10000
SYSTEMS ?= singular macaulay2
scripts: $(BUILD)/generate $(BUILD)/compare
	status=0; for system in $(SYSTEMS); do \
	    $(BUILD)/generate $$system $(FIRST) $(COUNT) | sh test/scripts/ask.sh $$system > $(BUILD)/$$system.txt && \
	    $(BUILD)/compare < $(BUILD)/$$system.txt || status=1; \
	done; exit $$status

# recorded.txt is what ask.sh printed for the seeds 1 to 150, in Singular 4.3.1 and then in Macaulay2 1.21.
LEAST_PERCENT_READ = 60
recorded-scripts: $(BUILD)/compare
	$(BUILD)/compare $(LEAST_PERCENT_READ) < test/scripts/recorded.txt

# The promises to users of earlier releases; see docs/releases.md.
$(BUILD)/counted_main.o: main.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -Dqth_free=report_work_and_free -c $< -o $@

$(BUILD)/counted: $(BUILD)/counted_main.o $(BUILD)/test/promises/counted.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ $(LDFLAGS) -o $@

$(BUILD)/library: $(BUILD)/test/promises/library.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ -o $@

promises: $(BUILD)/counted $(BUILD)/library
	$(BUILD)/library
	sh test/promises/run.sh check $(BUILD)/counted

record-work: $(BUILD)/counted
	sh test/promises/run.sh work $(BUILD)/counted

RELEASE ?= $(BUILD)/qth
record-release: $(RELEASE)
	sh test/promises/run.sh release $(RELEASE)

test: $(BUILD)/check $(BUILD)/qth $(BUILD)/soak recorded-scripts promises
	sh test/cli.sh $(BUILD)/qth
	sh test/docs.sh $(BUILD)/qth
	CC='$(CC)' sh test/six_files.sh $(PAPER)
	$(BUILD)/soak $(SAMPLE)
	$(BUILD)/check

# So many allocations fail in each run of the library's test. All of them take over 20 minutes here.
FAULTS ?= 600
sanitize:
	QTH_FAULTS=$(FAULTS) $(MAKE) BUILD=build/sanitize CFLAGS='$(SANITIZE)' LDFLAGS= SAMPLE=300 test

CODE = main.c $(LIBRARY) $(wildcard test/*.c test/*/*.c docs/page/*.c)
# At its default of 225000 steps a function, the analyzer takes over five minutes.
ANALYZER_STEPS ?= 20000
lint:
	clang-format --dry-run --Werror $(CODE) $(HEADERS) test/support.h
	$(MAKE) BUILD=build/strict CFLAGS='-O2 $(WARNINGS) -Werror' build/strict/qth
	clang -std=c99 -Iinclude -Ibeyond -Itext $(WARNINGS) -Werror -fsyntax-only main.c $(LIBRARY)
	cppcheck --quiet --std=c99 --error-exitcode=1 --enable=warning,performance,portability --inline-suppr \
	    -D__GNUC__ -Iinclude -Ibeyond -Itext -j2 $(CODE)
	printf '%s\n' $(CODE) | xargs -P2 -I{} clang-tidy --quiet {} -- -std=c99 -Iinclude -Ibeyond -Itext \
	    -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_STEPS)

SECONDS_TO_FUZZ ?= 1200
fuzz:
	sh test/need.sh clang libclang-rt-dev
	$(MAKE) BUILD=build/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' build/fuzz/fuzz
	mkdir -p build/fuzz/corpus
	cd build/fuzz && ./fuzz -max_total_time=$(SECONDS_TO_FUZZ) -max_len=1024 -timeout=25 corpus ../../test/examples

$(BUILD)/fuzz: $(BUILD)/test/fuzz.o $(OBJECTS)
	$(CC) $(CFLAGS) -fsanitize=fuzzer $^ -o $@

$(BUILD)/bench: $(BUILD)/test/bench/bench.o $(BUILD)/test/bench/random.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ $(LDFLAGS) -lm -o $@

bench: qth $(BUILD)/bench
	$(BUILD)/bench test/bench/cases.txt $(CLASS)

ports: qth
	PAPER='$(PAPER)' sh test/ports/run.sh $(PORTS)

page:
	sh test/need.sh clang lld wasi-libc libclang-rt-dev-wasm32
	$(MAKE) BUILD=build/page CC='clang --target=wasm32-wasi' CPPFLAGS=-Itest/ports/wasi \
	    CFLAGS='-O2 -mexception-handling -mllvm -wasm-enable-sjlj -Wno-unused-command-line-argument' build/page/qth.wasm
	sh docs/page/build.sh build/page/qth.wasm > build/qth.html

PAGE_CALLS = malloc page_new qth_set_limits qth_set_option qth_parse qth_run qth_get qth_format qth_error
$(BUILD)/qth.wasm: $(BUILD)/docs/page/glue.o $(BUILD)/test/ports/wasi_jump.o $(OBJECTS)
	$(CC) $(CFLAGS) $^ -mexec-model=reactor -Wl,--import-undefined,--strip-all,--stack-first,-z,stack-size=1048576 \
	    $(PAGE_CALLS:%=-Wl,--export=%) -o $@

page-test: page $(BUILD)/qth
	command -v "$${CHROMIUM:-chromium}" >/dev/null || sh test/need.sh chromium
	command -v node >/dev/null || sh test/need.sh nodejs
	node test/page/run.mjs build/qth.html $(BUILD)/qth build/page/screenshots

DESTINATION = $(DESTDIR)$(PREFIX)
install: all
	mkdir -p "$(DESTINATION)/bin" "$(DESTINATION)/include" "$(DESTINATION)/lib/pkgconfig" "$(DESTINATION)/share/man/man1"
	install -m 755 qth "$(DESTINATION)/bin"
	install -m 644 libqth.a "$(DESTINATION)/lib"
	install -m 644 include/libqth.h "$(DESTINATION)/include"
	install -m 644 docs/qth.1 "$(DESTINATION)/share/man/man1"
	printf '%s\n' 'prefix=$(PREFIX)' 'Name: qth' 'Description: Integral closures of ideals over prime fields and Q' \
	    'Version: $(VERSION)' 'Cflags: -I$${prefix}/include' 'Libs: -L$${prefix}/lib -lqth' > $(BUILD)/qth.pc
	install -m 644 $(BUILD)/qth.pc "$(DESTINATION)/lib/pkgconfig"

uninstall:
	cd "$(DESTINATION)" && rm -f bin/qth lib/libqth.a include/libqth.h share/man/man1/qth.1 lib/pkgconfig/qth.pc

dist:
	rm -rf build/qth-$(VERSION)
	mkdir -p build/qth-$(VERSION)
	cp -R Makefile README .clang-format .clang-tidy *.c include beyond text docs test build/qth-$(VERSION)
	tar -C build -czf qth-$(VERSION).tar.gz qth-$(VERSION)

clean:
	rm -rf build qth libqth.a qth-*.tar.gz
