# The part of the Makefile for qth, its library and its tests.
PREFIX ?= /usr/local
OBJCOPY ?= objcopy
# Loading a shared libc takes longer than most closures, so link statically where that works.
LDFLAGS ?= $(shell echo 'int main(void){return 0;}' | $(CC) $(CFLAGS) -static -x c - -o $(BUILD)/probe 2>/dev/null && echo -static)

INTERFACE = text/commands/libqth.h
PROGRAM = text/commands/program.c
VERSION = $(shell sed -n 's/.*QTH_VERSION "\(.*\)"/\1/p' $(INTERFACE))
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wcast-qual -Wvla
SANITIZE = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

LIBRARY = $(PAPER) $(filter-out $(PROGRAM),$(sort $(wildcard beyond/*/*.c text/*/*.c)))
HEADERS = $(filter-out include/libqth.h,$(wildcard include/*.h beyond/*/*.h text/*/*.h test/*/*.h))
TESTS = test/support.c $(sort $(wildcard test/test_*.c))
OBJECTS = $(LIBRARY:%.c=$(BUILD)/%.o)
PRODUCTS = qth libqth.a include/libqth.h qth-*.tar.gz

# The top-level files see only include/.
FLOORS = -Ibeyond -Itext
$(BUILD)/beyond/%.o $(BUILD)/text/%.o $(BUILD)/test/%.o $(BUILD)/docs/%.o: INCLUDES = $(FLOORS)
-include $(wildcard $(BUILD)/beyond/*/*.d $(BUILD)/text/*.d $(BUILD)/text/*/*.d $(BUILD)/docs/*/*.d)

.PHONY: test-qth soak scripts recorded-scripts promises record-work record-release sanitize lint fuzz bench ports
.PHONY: page page-test systems-test install uninstall dist
all: qth libqth.a include/libqth.h

# A copy for programs that are built against this folder, with -Iinclude and libqth.a.
include/libqth.h: $(INTERFACE)
	$(QUIET) cp -f $< $@

$(BUILD)/qth: $(BUILD)/$(PROGRAM:.c=.o) $(OBJECTS)
	$(QUIET) $(LINK) $(LDFLAGS)

qth: $(BUILD)/qth
	$(QUIET) cp -f $< $@

# Where the tools allow it, only the names in libqth.h stay visible to a program that links the library.
libqth.a: $(OBJECTS)
	@rm -f $@
	$(QUIET) if $(CC) -r -nostdlib $^ -o $(BUILD)/libqth.o 2>/dev/null && \
	   $(OBJCOPY) $$(sed -n 's/^[a-z].*[ *]\(qth_[a-z_]*\)(.*/-G \1/p' $(INTERFACE)) $(BUILD)/libqth.o 2>/dev/null; \
	then $(AR) rcs $@ $(BUILD)/libqth.o; else $(AR) rcs $@ $^; fi

$(BUILD)/check: $(TESTS:%.c=$(BUILD)/%.o) $(OBJECTS)
	$(QUIET) $(LINK) $$(pkg-config --libs check) -pthread

$(BUILD)/soak: $(BUILD)/test/soak/soak.o $(BUILD)/test/soak/problems.o $(OBJECTS)
	$(QUIET) $(LINK)

$(BUILD)/soak-proofs: $(BUILD)/test/soak/proofs.o $(OBJECTS)
	$(QUIET) $(LINK)

SAMPLE ?= 1000
SOAK ?= 100000
soak: $(BUILD)/soak $(BUILD)/soak-proofs
	$(BUILD)/soak $(SOAK)
	$(BUILD)/soak-proofs $$(($(SOAK) / 10))

$(BUILD)/generate: $(addprefix $(BUILD)/test/scripts/,generate.o singular.o macaulay2.o sage.o)
	$(QUIET) $(LINK)

$(BUILD)/compare: $(BUILD)/test/scripts/compare.o $(OBJECTS)
	$(QUIET) $(LINK)

FIRST ?= 1
COUNT ?= 10000
SYSTEMS ?= singular macaulay2 sage
scripts: $(BUILD)/generate $(BUILD)/compare
	status=0; for system in $(SYSTEMS); do \
	    $(BUILD)/generate $$system $(FIRST) $(COUNT) | sh test/scripts/ask.sh $$system > $(BUILD)/$$system.txt && \
	    $(BUILD)/compare < $(BUILD)/$$system.txt || status=1; \
	done; exit $$status

# recorded.txt is what ask.sh printed for the seeds 1 to 150, in Singular 4.3.1, Macaulay2 1.21 and Sage 9.5.
LEAST_PERCENT_READ = 60
recorded-scripts: $(BUILD)/compare
	$(BUILD)/compare $(LEAST_PERCENT_READ) < test/scripts/recorded.txt

# The promises to users of earlier releases; see docs/releases.md.
$(BUILD)/text/counted_program.o: $(PROGRAM) $(INTERFACE)
	@mkdir -p $(@D)
	$(QUIET) $(COMPILE) -Dqth_free=report_work_and_free -c $< -o $@

$(BUILD)/counted: $(BUILD)/text/counted_program.o $(BUILD)/test/promises/counted.o $(OBJECTS)
	$(QUIET) $(LINK) $(LDFLAGS)

$(BUILD)/library: $(BUILD)/test/promises/library.o $(OBJECTS)
	$(QUIET) $(LINK)

promises: $(BUILD)/counted $(BUILD)/library
	$(BUILD)/library
	sh test/promises/run.sh check $(BUILD)/counted

record-work: $(BUILD)/counted
	sh test/promises/run.sh work $(BUILD)/counted

RELEASE ?= $(BUILD)/qth
record-release: $(RELEASE)
	sh test/promises/run.sh release $(RELEASE)

test: test-qth
test-qth: $(BUILD)/check $(BUILD)/qth $(BUILD)/qth-paper $(BUILD)/soak $(BUILD)/soak-proofs recorded-scripts promises
	sh test/cli.sh $(BUILD)/qth
	sh test/docs.sh $(BUILD)/qth $(BUILD)/qth-paper
	sh test/alone.sh
	sh test/paper_and_qth.sh $(BUILD)/qth $(BUILD)/qth-paper
	$(BUILD)/soak $(SAMPLE)
	$(BUILD)/soak-proofs $$(($(SAMPLE) / 10))
	$(BUILD)/check

# So many allocations fail in each run of the library's test. All of them take over 20 minutes here. The
# random tests run on a part of the samples that make test has.
FAULTS ?= 600
sanitize:
	QTH_FAULTS=$(FAULTS) QTH_TRIALS=60 $(MAKE) BUILD=build/sanitize CFLAGS='$(SANITIZE)' LDFLAGS= SAMPLE=300 test

CODE = main.c $(PROGRAM) $(LIBRARY) $(wildcard test/*.c test/*/*.c docs/page/*.c)
# At its default of 225000 steps a function, the analyzer takes over five minutes.
ANALYZER_STEPS ?= 20000
lint:
	clang-format --dry-run --Werror $(CODE) $(HEADERS) test/support.h
	$(MAKE) BUILD=build/strict CFLAGS='-O2 $(WARNINGS) -Werror' build/strict/qth build/strict/qth-paper
	clang -std=c99 -Iinclude $(FLOORS) $(WARNINGS) -Werror -fsyntax-only main.c $(PROGRAM) $(LIBRARY)
	cppcheck --quiet --std=c99 --error-exitcode=1 --enable=warning,performance,portability --inline-suppr \
	    -D__GNUC__ -Iinclude $(FLOORS) -j2 $(CODE)
	printf '%s\n' $(CODE) | xargs -P2 -I{} clang-tidy --quiet {} -- -std=c99 -Iinclude $(FLOORS) \
	    -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_STEPS)

SECONDS_TO_FUZZ ?= 1200
fuzz:
	sh test/need.sh clang libclang-rt-dev
	$(MAKE) BUILD=build/fuzz CC=clang CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' build/fuzz/fuzz
	mkdir -p build/fuzz/corpus
	cd build/fuzz && ./fuzz -max_total_time=$(SECONDS_TO_FUZZ) -max_len=1024 -timeout=25 corpus ../../test/examples

$(BUILD)/fuzz: $(BUILD)/test/fuzz.o $(OBJECTS)
	$(QUIET) $(LINK) -fsanitize=fuzzer

$(BUILD)/bench: $(BUILD)/test/bench/bench.o $(BUILD)/test/bench/random.o $(OBJECTS)
	$(QUIET) $(LINK) $(LDFLAGS) -lm

bench: qth $(BUILD)/bench
	$(BUILD)/bench test/bench/cases.txt $(CLASS)

ports: qth qth-paper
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

systems-test:
	MAKE='$(MAKE)' sh test/systems/run.sh $(SYSTEMS)

DESTINATION = $(DESTDIR)$(PREFIX)
PACKAGES = qth.lib Qth.m2 qth.py
install: all
	mkdir -p "$(DESTINATION)/bin" "$(DESTINATION)/include" "$(DESTINATION)/lib/pkgconfig" "$(DESTINATION)/share/man/man1" \
	    "$(DESTINATION)/share/qth"
	install -m 755 qth qth-paper "$(DESTINATION)/bin"
	install -m 644 libqth.a "$(DESTINATION)/lib"
	install -m 644 $(INTERFACE) "$(DESTINATION)/include"
	install -m 644 docs/qth.1 "$(DESTINATION)/share/man/man1"
	install -m 644 $(PACKAGES:%=text/systems/%) "$(DESTINATION)/share/qth"
	printf '%s\n' 'prefix=$(PREFIX)' 'Name: qth' 'Description: Integral closures of ideals over prime fields and Q' \
	    'Version: $(VERSION)' 'Cflags: -I$${prefix}/include' 'Libs: -L$${prefix}/lib -lqth' > $(BUILD)/qth.pc
	install -m 644 $(BUILD)/qth.pc "$(DESTINATION)/lib/pkgconfig"

uninstall:
	cd "$(DESTINATION)" && rm -f bin/qth bin/qth-paper lib/libqth.a include/libqth.h share/man/man1/qth.1 lib/pkgconfig/qth.pc
	cd "$(DESTINATION)" && rm -f $(PACKAGES:%=share/qth/%) share/qth/__pycache__/qth.*.pyc
	cd "$(DESTINATION)" && { rmdir share/qth/__pycache__; rmdir share/qth; true; } 2>/dev/null

dist:
	rm -rf build/qth-$(VERSION)
	mkdir -p build/qth-$(VERSION)
	cp -R Makefile README .clang-format .clang-tidy *.c include beyond text docs test build/qth-$(VERSION)
	tar -C build -czf qth-$(VERSION).tar.gz qth-$(VERSION)
