#!/bin/sh
# Builds qth for each port named (all, if none is), and compares its output on the paper's examples with ./qth's.
set -eu
[ $# -gt 0 ] || set -- gcc clang tcc musl i386 powerpc wasi cortex-m windows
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
    "$@" member test/examples/section7.qth 'x^3*y^2*z' -p 23 --witness || echo "status $?"
    "$@" closure -p 2147483647 -e '(x^3-y^2)^2+x^5*y, x^7' --global || echo "status $?"
    "$@" closure -p 2 -e 'x^' || echo "status $?"
}

# hosted 'PACKAGES' 'RUNNER' MAKE-VARIABLES...
hosted() {
    packages=$1 runner=$2
    shift 2
    # shellcheck disable=SC2086
    sh test/need.sh $packages
    make -s -j2 BUILD="$out" CFLAGS=-O2 LDFLAGS= "$@" "$out/qth"
    # shellcheck disable=SC2086
    transcript $runner "$out/qth" >"$out/transcript" 2>&1
    cmp build/ports/transcript "$out/transcript"
    echo "$port: the same $(wc -c <"$out/transcript") bytes"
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
            CC='clang --target=wasm32-wasi' CFLAGS='-O2 -mexception-handling -mllvm -wasm-enable-sjlj -Wno-unused-command-line-argument' \
            CPPFLAGS='-Itest/ports/wasi -D_WASI_EMULATED_SIGNAL' \
            LDFLAGS='test/ports/wasi_jump.c -lwasi-emulated-signal -Wl,-z,stack-size=1048576'
        ;;
    cortex-m)
        sh test/need.sh gcc-arm-none-eabi libnewlib-arm-none-eabi qemu-system-arm
        arm-none-eabi-gcc -std=c99 -Os -mcpu=cortex-m3 -mthumb -DQTH_CACHE_WORDS=0 -Iinclude -ffunction-sections \
            -nostartfiles --specs=nano.specs -Wl,--gc-sections -T test/ports/cortex_m.ld -o "$out/bare.elf" \
            gf.c poly.c gb_local.c module.c qth.c include/context.c test/ports/bare.c test/ports/cortex_m.c
        if arm-none-eabi-nm "$out/bare.elf" | grep malloc; then exit 1; fi
        timeout 60 qemu-system-arm -M lm3s6965evb -display none -monitor none -serial stdio -no-reboot \
            -kernel "$out/bare.elf" </dev/null >"$out/output" 2>/dev/null
        ./qth closure test/examples/section6.qth | sed -n '/^ideal/,/^#/s/^  \([^,#]*[^ ,#]\).*/\1/p' >"$out/expected"
        grep -v '^#' "$out/output" | cmp - "$out/expected"
        echo "$port: the same generators; flash $(arm-none-eabi-size "$out/bare.elf" | awk 'NR == 2 { print $1 }') bytes,$(sed -n 's/^#//p' "$out/output")"
        ;;
    windows)
        sh test/need.sh gcc-mingw-w64-x86-64
        make -s -j2 BUILD="$out" CC=x86_64-w64-mingw32-gcc CFLAGS='-O2 -Wall -Werror' LDFLAGS= "$out/qth"
        echo "$port: built $(ls "$out"/qth.exe), not run"
        ;;
    *)
        echo "no port is called $port" >&2
        exit 2
        ;;
    esac
done
