#!/bin/sh
# Builds qth for each port named (all, if none is), and compares its output on the paper's examples with ./qth's.
# Run it through make ports, which names the six files in PAPER.
set -eu
[ $# -gt 0 ] || set -- gcc clang tcc musl i386 powerpc wasi windows narrow cortex-m avr
mkdir -p build/ports

# Every command on every example, with the exit statuses.
transcript() {
    for file in test/examples/*; do
        for command in 'closure --witness' 'closure --power 2 --format json' 'rees --format latex' normalize std; do
            # shellcheck disable=SC2086
            "$@" $command "$file" || echo "status $?"
        done
    done
    for file in test/examples/section*; do "$@" closure --method paper --trace "$file" || echo "status $?"; done
    for file in test/examples/section[346]*; do "$@" closure --plain --trace "$file" || echo "status $?"; done
    "$@" rees --plain test/examples/section6.qth || echo "status $?"
    "$@" member test/examples/section7.qth 'x^3*y^2*z' -p 23 --witness || echo "status $?"
    "$@" closure -p 2147483647 -e '(x^3-y^2)^2+x^5*y, x^7' --global || echo "status $?"
    "$@" closure -p 0 -e '(x+y^2/12345678901234567890)^3+x*y^5, y^7' --trace || echo "status $?"
    "$@" closure -p 2 -e 'x^' || echo "status $?"
}

# hosted 'PACKAGES' 'RUNNER' MAKE-VARIABLES...
hosted() {
    packages=$1 runner=$2
    shift 2
    # shellcheck disable=SC2086
    sh test/need.sh $packages
    make -s BUILD="$out" CFLAGS=-O2 LDFLAGS= "$@" "$out/qth"
    # shellcheck disable=SC2086
    transcript $runner "$out/qth" >"$out/transcript" 2>&1
    cmp build/ports/transcript "$out/transcript"
    echo "$port: the same $(wc -c <"$out/transcript") bytes"
}

# bare COMPILER FLAGS-AND-FILES...: builds the six files and bare.c, without a warning.
bare() {
    # shellcheck disable=SC2086
    "$@" -std=c99 -Wall -Wextra -Werror -Iinclude $PAPER test/ports/bare.c -o "$out/bare"
}

# answer EXAMPLE FILE: what bare.c printed for it.
answer() { awk -v name="$1" '/^=/ { inside = $2 == name } inside && /^[^=#]/' "$2"; }

# same_level EXAMPLE FILE POWER: bare.c finds the generators that the program does.
same_level() {
    answer "$1" "$out/output" | sort >"$out/found"
    ./qth closure --plain "test/examples/$2.qth" --power "$3" |
        sed -n '/^ideal/,/^#/s/^  \([^,#]*[^ ,#]\).*/\1/p' | sort | cmp - "$out/found"
}

# The answers that the small ports must give: those of the wide types on this machine.
reference() {
    out=build/ports/wide
    mkdir -p "$out"
    bare cc -O1 test/ports/hosted.c
    "$out/bare" >"$out/output"
    for name in section3 section4 section4-cyclic section6; do same_level "$name" "$name" 1; done
    same_level section6-level2 section6 2
}

# compare TOO-BIG...: the examples named run out of memory, and each of the others gives the right answer.
compare() {
    for name in $(sed -n 's/^= //p' build/ports/wide/output "$out/output" | sort -u); do
        case " $* :$name" in
        *" $name "*) echo 'out of memory' ;;
        *:past-by-*) echo 'an exponent or weighted degree is too large to hold' ;;
        *) answer "$name" build/ports/wide/output ;;
        esac >"$out/expected"
        answer "$name" "$out/output" | diff "$out/expected" - || { echo "$port: $name differs" >&2 && exit 1; }
    done
    echo "$port: the same answers${1:+, except out of memory for $*}"
}

# figures SIZE-PROGRAM
figures() {
    "$1" "$out/bare" | awk 'NR == 2 { print "  flash " $1 + $2 ", initialized variables " $2 }'
    awk '/^=/ { name = $2 } /^#/ && name ~ /^section/ { print "  " name ":" substr($0, 2) }' "$out/output"
}

transcript ./qth >build/ports/transcript 2>&1
case " $* " in *' narrow '* | *' cortex-m '* | *' avr '*) reference ;; esac
for port; do
    out=build/ports/$port
    mkdir -p "$out"
    case $port in
    gcc | clang | tcc) hosted "$port" '' CC="$port" ;;
    musl) hosted musl-tools '' CC=musl-gcc LDFLAGS=-static ;;
    i386) hosted 'gcc-i686-linux-gnu libc6-dev-i386-cross qemu-user' qemu-i386 CC=i686-linux-gnu-gcc LDFLAGS=-static ;;
    powerpc) hosted 'gcc-powerpc-linux-gnu libc6-dev-powerpc-cross qemu-user' qemu-ppc CC=powerpc-linux-gnu-gcc LDFLAGS=-static ;;
    wasi)
        command -v node >/dev/null || sh test/need.sh nodejs
        old_node=
        node -e 'require("node:wasi")' 2>/dev/null || old_node=--experimental-wasi-unstable-preview1
        hosted 'clang lld wasi-libc libclang-rt-dev-wasm32' "node --no-warnings $old_node test/ports/wasi.mjs" \
            CC='clang --target=wasm32-wasi' CFLAGS='-O2 -mexception-handling -mllvm -wasm-enable-sjlj -Wno-unused-command-line-argument' \
            CPPFLAGS='-Itest/ports/wasi -D_WASI_EMULATED_SIGNAL' \
            LDFLAGS='test/ports/wasi_jump.c -lwasi-emulated-signal -Wl,-z,stack-size=1048576'
        ;;
    narrow)
        bare cc -O1 -DQTH_NARROW -fsanitize=undefined -fno-sanitize-recover=all test/ports/hosted.c
        "$out/bare" >"$out/output"
        grep -q '^= past-by-' "$out/output"
        compare
        ;;
    cortex-m)
        sh test/need.sh gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
        bare arm-none-eabi-gcc -Os -mcpu=cortex-m3 -mthumb -DARENA_BYTES=61440 -ffunction-sections \
            -nostartfiles --specs=nano.specs -Wl,--gc-sections -T test/ports/cortex_m.ld test/ports/cortex_m.c
        if arm-none-eabi-nm "$out/bare" | grep malloc; then exit 1; fi
        timeout 60 qemu-system-arm -M lm3s6965evb -display none -monitor none -serial stdio -no-reboot \
            -kernel "$out/bare" </dev/null >"$out/output" 2>/dev/null
        compare
        figures arm-none-eabi-size
        ;;
    avr)
        sh test/need.sh gcc-avr avr-libc simavr
        bare avr-gcc -Os -mmcu=atmega1284p -mcall-prologues -DARENA_BYTES=14336 -ffunction-sections \
            -Wl,--gc-sections -Wl,--defsym=stack_floor=__heap_start test/ports/avr.c
        if avr-nm "$out/bare" | grep malloc; then exit 1; fi
        # simavr colours each line from the serial port, and shows its newline as a full stop.
        timeout 120 simavr -m atmega1284p -f 20000000 "$out/bare" 2>&1 >/dev/null |
            sed -n 's/.*\[32m\(.*\)\.$/\1/p' >"$out/output"
        compare section4
        figures avr-size
        ;;
    windows)
        sh test/need.sh gcc-mingw-w64-x86-64
        make -s BUILD="$out" CC=x86_64-w64-mingw32-gcc CFLAGS='-O2 -Wall -Werror' LDFLAGS= "$out/qth"
        echo "$port: built $(ls "$out"/qth.exe), not run"
        ;;
    *)
        echo "no port is called $port" >&2
        exit 2
        ;;
    esac
done
