"""Types a long call into a system on a terminal, and then Ctrl-C. The session must go on, with no answer from
that call, and no process or file of qth's may be left."""
import os
import pty
import select
import signal
import sys
import tempfile
import time

PATIENCE = 120  # seconds, for a busy machine to start Sage
LONG = "x^2+y^3, y^2+z^3, z^2+w^3, x*y*z*w"
SESSIONS = {
    "singular": (["Singular", "-q", "--no-rc"], 'LIB "qth.lib"; ring r=7,(x,y,z,w),dp;',
                 f"size(qthClosure(ideal({LONG}), 5000));", "1000 + size(qthClosure(ideal(x2,y2)));"),
    "macaulay2": (["M2", "-q", "--silent"], 'loadPackage("Qth", FileName => getenv "PACKAGES" | "/Qth.m2"); R=ZZ/7[x,y,z,w];',
                  f"qthClosure(ideal({LONG}), 5000)", "1000 + numgens qthClosure ideal(x^2,y^2)"),
    "sage": (["sage", "--simple-prompt"], "import qth; R.<x,y,z,w>=GF(7)[];",
             f"qth.closure(R.ideal({LONG}), 5000)", "1000 + qth.closure(R.ideal(x^2,y^2)).ngens()")}


def is_there(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


def try_interrupt(scratch, command, start, long_call, short_call):
    record, wrapper, folder = (os.path.join(scratch, name) for name in ("pid", "qth", "tmp"))
    os.mkdir(folder)
    with open(wrapper, "w") as file:
        file.write('#!/bin/sh\necho $$ >"$RECORD"\nexec "$REAL_QTH" "$@"\n')
    os.chmod(wrapper, 0o700)
    os.environ.update(REAL_QTH=os.environ["QTH"], QTH=wrapper, RECORD=record, TMPDIR=folder, TERM="dumb")
    session, terminal = pty.fork()
    if not session:
        os.execvp(command[0], command)
    shown = bytearray()

    def wait_for(what, has_happened):
        deadline = time.monotonic() + PATIENCE
        while not has_happened():
            assert time.monotonic() < deadline, f"{what} did not happen:\n{shown.decode()}"
            if select.select([terminal], [], [], 0.1)[0]:
                shown.extend(os.read(terminal, 4096))

    try:
        os.write(terminal, f"{start} {long_call}\n".encode())
        wait_for("the start of qth", lambda: os.path.exists(record) and os.path.getsize(record))
        time.sleep(0.5)
        with open(record) as file:
            pid = int(file.read())
        os.write(terminal, b"\x03")
        wait_for("the end of qth", lambda: not is_there(pid))
        wait_for("the message", lambda: b"interrupt" in shown.lower())
        assert not [files for _, _, files in os.walk(folder) if files], "a file is left"
        os.write(terminal, f"{short_call}\n".encode())
        wait_for("the next answer", lambda: b"1003" in shown)
    finally:
        os.killpg(session, signal.SIGKILL)
        os.waitpid(session, 0)


with tempfile.TemporaryDirectory() as scratch:
    try_interrupt(scratch, *SESSIONS[sys.argv[1]])
