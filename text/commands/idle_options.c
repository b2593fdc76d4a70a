/* Notes on options that were given, and change nothing in this run. A release accepted them, so they are not
 * refused. */
#include "job.h"

static void note_idle(Job *job, bool given, bool used, const char *option, const char *reason) {
    if (given && !used) job_note(job, text_print(job->ctx, "%s has no effect here: %s", option, reason));
}

void job_note_idle_options(Job *job) {
    const Options *options = &job->options;
    const Command *command = job->command;
    const bool closure = command == &command_closure, member = command == &command_member;
    const bool rees = command == &command_rees, normalize = command == &command_normalize;
    const bool phi = command == &command_phi, std = command == &command_std;
    const bool closes = closure || (member && !options->alone) || (rees && !job->level_zero);
    const bool normalizes = normalize || (rees && !options->plain && !job->level_zero);
    const bool by_paper = options->method == METHOD_PAPER;
    const bool papers_loop = phi || (closes && (by_paper || options->plain || options->trace));
    const bool has_method = closes || (by_paper && (phi || normalize || options->normalize));

    note_idle(job, options->alone, member, "--alone", "it is for member");
    note_idle(job, options->witness, closure || member, "--witness", "it is for closure and member");
    note_idle(job, options->module, closure || phi || std, "--module", "it is for closure, phi and std");
    note_idle(job, options->components, normalize, "--components", "it is for normalize");
    note_idle(job, options->holds != NULL, rees, "--holds", "it is for rees");
    note_idle(job, options->no_relations, rees, "--no-relations", "it is for rees");
    note_idle(job, options->level_zero, rees, "--levels", "it is for rees");
    note_idle(job, options->normalize, !normalizes, "--normalize", "this command normalizes anyway");
    note_idle(job, options->method != METHOD_AUTO, has_method, "--method", "no closure is computed");
    note_idle(job, options->Q != 0, papers_loop, "--Q",
              "the paper's loop runs only for phi, --method paper, --plain and --trace");
    note_idle(job, options->seed != NULL, job_is_over_q(job), "--seed", "it is for problems over Q");
}
