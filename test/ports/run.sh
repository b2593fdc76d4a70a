#!/bin/sh
# Builds each port named (all, if none is), and compares its output with that of ./qth and ./qth-paper.
# Run it through make ports, which names the six files in PAPER.
set -eu
[ $# -gt 0 ] || set -- gcc clang tcc musl i386 powerpc wasi windows narrow cortex-m avr
mkdir -p build/ports
optimize=${CFLAGS:--O2}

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

# The cases for qth-paper are in cases.txt. `cases KIND` lists their names.
cases() { awk -v kind="$1" '/^\[/ { inside = $0 == "[" kind "]"; next } inside && /^[a-z]/ { print $1 }' test/ports/cases.txt; }
column() { awk -F ' *[|] *' -v name="$1" -v n="$2" '$1 == name { print $n }' test/ports/cases.txt; }
arguments() { column "$1" 2; }
problem() {
    text=$(column "$1" 3)
    case $text in *.qth) cat "test/examples/$text" ;; *) echo "$text" ;; esac
}

# on_host 'PROGRAM' CASE: the output, then any error, and then the exit status.
on_host() {
    status=0
    # shellcheck disable=SC2046,SC2086
    problem "$2" | (set -f && $1 $(arguments "$2")) 2>"$out/errors" || status=$?
    cat "$out/errors"
    echo "# exit $status"
}

# on_board 'EMULATOR' CASE: the same, over the serial port. The memory used is added to $out/figures.
on_board() {
    # shellcheck disable=SC2086
    { arguments "$2" && problem "$2" && printf '\004'; } | timeout 300 $1 >"$out/serial" 2>"$out/log" || :
    sed '$s/ heap .*//' "$out/serial"
    tail -n 1 "$out/serial" | sed "s/^#/  $2:/" >>"$out/figures"
}

fail() { echo "$port: $*" >&2 && exit 1; }

# same CASES RUNNER...: each gives what the native qth-paper does.
same() {
    names=$1
    shift
    for name in $names; do
        on_host ./qth-paper "$name" >"$out/expected"
        "$@" "$name" | diff "$out/expected" - || fail "$name differs"
    done
}

# stops CASES RUNNER...: each ends with the message and the status in its last two columns.
stops() {
    names=$1
    shift
    for name in $names; do
        printf '%s\n# exit %s\n' "$(column "$name" 4)" "$(column "$name" 5)" >"$out/expected"
        "$@" "$name" | diff "$out/expected" - || fail "$name differs"
    done
}

# board TOO-BIG RUNNER...: the cases named run out of memory, and the other examples give the native output.
board() {
    too_big=$1
    shift
    : >"$out/figures"
    # shellcheck disable=SC2086
    same "$(cases examples | grep -vFx "$(printf '%s\n' $too_big)")" "$@"
    ending=$(printf 'out of memory\n# exit 3')
    for name in $too_big; do
        output=$("$@" "$name")
        start=${output%"$ending"}
        [ "$start" != "$output" ] || fail "$name does not run out of memory"
        case $(on_host ./qth-paper "$name") in "$start"*) ;; *) fail "$name starts differently" ;; esac
    done
    stops "$(cases boards)" "$@"
}

# figures SIZE-PROGRAM
figures() {
    if grep ' spare 0$' "$out/figures"; then fail 'the stack reached the heap'; fi
    echo "$port: the same output, except that $(echo "$too_big" | wc -w) of $(cases examples | wc -l) run out of memory"
    "$1" "$out/qth-paper" | awk 'NR == 2 { print "  flash " $1 + $2 ", variables and constants in RAM " $2 + $3 }'
    cat "$out/figures"
}

# hosted 'PACKAGES' 'RUNNER' MAKE-VARIABLES...
hosted() {
    packages=$1 runner=$2
    shift 2
    # shellcheck disable=SC2086
    sh test/need.sh $packages
    make -s BUILD="$out" CFLAGS="$optimize" LDFLAGS= "$@" "$out/qth" "$out/qth-paper"
    # shellcheck disable=SC2086
    transcript $runner "$out/qth" >"$out/transcript" 2>&1
    cmp build/ports/transcript "$out/transcript"
    same "$(cases examples) $(cases hosted)" on_host "$runner $out/qth-paper"
    echo "$port: the same $(wc -c <"$out/transcript") bytes from qth, and the same output from qth-paper"
}

# paper COMPILER FLAGS-AND-FILES...: builds qth-paper, without a warning.
paper() {
    # shellcheck disable=SC2086
    "$@" -std=c99 -Wall -Wextra -Werror -Iinclude main.c $PAPER -o "$out/qth-paper"
}

# firmware COMPILER FLAGS-AND-FILES...
firmware() {
    paper "$@" test/ports/serial.c -Dmain=paper_main -Drealloc=guarded_realloc \
        -Os -ffunction-sections -fdata-sections -Wl,--gc-sections
}

transcript ./qth >build/ports/transcript 2>&1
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
            CC='clang --target=wasm32-wasi' CFLAGS="$optimize -mexception-handling -mllvm -wasm-enable-sjlj -Wno-unused-command-line-argument" \
            CPPFLAGS='-Itest/ports/wasi -D_WASI_EMULATED_SIGNAL' \
            LDFLAGS='test/ports/wasi_jump.c -lwasi-emulated-signal -Wl,-z,stack-size=1048576'
        ;;
    narrow)
        paper cc -O1 -DQTH_NARROW -fsanitize=undefined -fno-sanitize-recover=all
        same "$(cases examples)" on_host "$out/qth-paper"
        stops "$(cases narrow)" on_host "$out/qth-paper"
        echo "$port: the same $(cases examples | wc -l) outputs, and $(cases narrow | wc -l) stops at the limits"
        ;;
    cortex-m)
        sh test/need.sh gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
        firmware arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -nostartfiles --specs=nano.specs --specs=nosys.specs \
            -T test/ports/cortex_m.ld test/ports/cortex_m.c
        qemu='qemu-system-arm -M lm3s6965evb -display none -monitor none -serial stdio -no-reboot'
        board 'section6-rees section7-member' on_board "$qemu -kernel $out/qth-paper"
        stops "$(cases cortex-m)" on_board "$qemu -kernel $out/qth-paper"
        figures arm-none-eabi-size
        ;;
    avr)
        sh test/need.sh gcc-avr avr-libc libsimavr-dev libelf-dev
        firmware avr-gcc -mmcu=atmega1284p -mcall-prologues test/ports/avr.c
        cc -O1 test/ports/simavr/terminal.c -lsimavr -o "$out/terminal"
        board 'section3-rees section3-homogenized section4 section4-cyclic section6-normalize section6-power2
            section6-rees section7-normalize section7-member unit-local deep-power' on_board "$out/terminal $out/qth-paper"
        stops "$(cases narrow) $(cases avr)" on_board "$out/terminal $out/qth-paper"
        figures avr-size
        ;;
    windows)
        sh test/need.sh gcc-mingw-w64-x86-64
        make -s BUILD="$out" CC=x86_64-w64-mingw32-gcc CFLAGS="$optimize -Wall -Werror" LDFLAGS= "$out/qth" "$out/qth-paper"
        echo "$port: built qth.exe and qth-paper.exe, not run"
        ;;
    *)
        echo "no port is called $port" >&2
        exit 2
        ;;
    esac
done
