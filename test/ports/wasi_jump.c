/* What clang 14 calls when it lowers setjmp and longjmp with -mllvm -wasm-enable-sjlj. Each function that
 * calls setjmp has a table of pairs: the number stored in a jmp_buf, and the place to resume at. Ours calls
 * it once. */
#include <stdint.h>

uint32_t *saveSetjmp(uint32_t *env, uint32_t label, uint32_t *table, uint32_t size);
uint32_t testSetjmp(uint32_t id, const uint32_t *table, uint32_t size);
uint32_t getTempRet0(void);
void setTempRet0(uint32_t value);
void __wasm_longjmp(void *env, int value);

static uint32_t second_result, jumps;

uint32_t getTempRet0(void) { return second_result; }
void setTempRet0(uint32_t value) { second_result = value; }

uint32_t *saveSetjmp(uint32_t *env, uint32_t label, uint32_t *table, uint32_t size) {
    table[0] = *env = ++jumps;
    table[1] = label;
    second_result = size;
    return table;
}

uint32_t testSetjmp(uint32_t id, const uint32_t *table, uint32_t size) {
    return size && table[0] == id ? table[1] : 0;
}

#ifdef __wasm__
void __wasm_longjmp(void *env, int value) {
    static struct {
        void *env;
        int value;
    } thrown;
    thrown.env = env;
    thrown.value = value;
    __builtin_wasm_throw(1, &thrown);
}
#endif
