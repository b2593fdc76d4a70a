/* The rows of the commands, in one array. Nothing here needs a context, so the command line can read it too.
 */
#include "command.h"

#define ADDRESS_OF_COMMAND(NAME) &command_##NAME,
static const Command *const commands[] = {COMMANDS(ADDRESS_OF_COMMAND) NULL};

const Command *command_at(int number) { return commands[number]; }
const char *command_name(int number) { return commands[number] ? commands[number]->name : NULL; }

static void append(char words[ROOM_FOR_COMMAND_NAMES], const char *text) {
    strncat(words, text, ROOM_FOR_COMMAND_NAMES - 1 - strlen(words));
}

const char *commands_taking(unsigned options, char words[ROOM_FOR_COMMAND_NAMES]) {
    int left = 0;
    for (int i = 0; commands[i]; i++) left += command_takes(commands[i], options);
    words[0] = 0;
    for (int i = 0; commands[i]; i++) {
        if (!command_takes(commands[i], options)) continue;
        append(words, commands[i]->name);
        left--;
        if (left > 0) append(words, left == 1 ? " and " : ", ");
    }
    return words;
}
