#!/bin/sh
# Installs from the tarball, away from the sources, and builds the manual's program against it as C and as C++.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
make -s dist
tar -C "$scratch" -xzf qth-*.tar.gz
sed -n '/^## /q; /^```c$/,/^```$/p' docs/library.md | grep -v '^```' >"$scratch/example.c"
cd "$scratch"
make -s -j2 -C qth-* CFLAGS=-O1 install DESTDIR="$scratch/root" PREFIX=/opt/qth
mv qth-* sources
root/opt/qth/bin/qth closure -p 2 -e 'x^5+x^2, y^5+y^2' | grep -q 'x\*y,  # new'
test -s root/opt/qth/share/man/man1/qth.1
for package in qth.lib Qth.m2 qth.py; do test -s root/opt/qth/share/qth/$package; done
flags=$(PKG_CONFIG_PATH=root/opt/qth/lib/pkgconfig PKG_CONFIG_SYSROOT_DIR="$scratch/root" pkg-config --cflags --libs qth)
for compiler in 'cc -std=c99' 'c++ -x c++'; do
    # shellcheck disable=SC2086
    $compiler -Wall -Wextra -Werror example.c $flags -o example
    [ "$(./example | xargs)" = 'proved x^2*y^2 x*y^4' ]
done
make -s -C sources uninstall DESTDIR="$scratch/root" PREFIX=/opt/qth
[ -z "$(find root -type f)" ]
echo "install: the program, the library and the manual's example work, and uninstall removes them"
