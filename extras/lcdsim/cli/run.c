#include "run.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "stimulus.h"
#include "terminal.h"

/* How often the view and the interrupt key are served. */
#define SLICE (20 * LCDSIM_MS)

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number) {
    interrupted = number;
}

static bool open_source(run_t *run, const char *corner, problem_t *problem) {
    const request_t *const request = run->request;
    for (size_t i = 0; i < request->option_count; i++)
        if (!lcdsim_set(run->sim, request->options[i].name, request->options[i].value))
            return fail(problem, "--%s", lcdsim_error(run->sim));
    lcdsim_configure(run->sim, corner);
    if (!request->is_trace)
        return lcdsim_load(run->sim, request->path) || fail(problem, "%s", lcdsim_error(run->sim));
    run->trace = strcmp(request->path, "-") == 0 ? stdin : fopen(request->path, "rb");
    if (!run->trace)
        return fail(problem, "%s: %s", request->path, strerror(errno));
    return lcdsim_open_trace(run->sim, run->trace) ||
           fail(problem, "%s: %s", request->path, lcdsim_error(run->sim));
}

/* Settles what can be settled. While one has a deadline, every edge is looked at. */
static void watch(run_t *run, bool at_end, uint64_t *next_time, uint64_t *next_edge) {
    lcdsim_t *const sim = run->sim;
    for (size_t i = 0; i < run->request->expectation_count; i++) {
        const expectation_t *const expectation = &run->request->expectations[i];
        outcome_t *const outcome = &run->outcomes[i];
        if (outcome->settled || (expectation->by == LCDSIM_FOREVER && !at_end))
            continue;
        outcome->time = lcdsim_now(sim);
        outcome->met = expectation->source ? lcdsim_matches(sim, expectation->text)
                                           : lcdsim_shows(sim, expectation->text);
        outcome->settled = outcome->met || at_end || outcome->time >= expectation->by;
        if (!outcome->settled) {
            *next_edge = lcdsim_edges(sim) + 1;
            *next_time = expectation->by < *next_time ? expectation->by : *next_time;
        } else if (!outcome->met) {
            outcome->difference =
                strdup(expectation->source ? lcdsim_error(sim) : lcdsim_screen(sim));
        }
    }
}

static bool advance(run_t *run, bool live, problem_t *problem) {
    const request_t *const request = run->request;
    lcdsim_t *const sim = run->sim;
    stimulus_t stimulus = {.request = request};
    view_t view = view_begin(live, request->time);
    lcdsim_state_t state = LCDSIM_RUNNING;
    uint64_t next_time;
    uint64_t next_edge;
    bool good = true;
    while (good && !interrupted && lcdsim_now(sim) < request->time &&
           (state == LCDSIM_RUNNING || state == LCDSIM_ASLEEP)) {
        /* A trace may be silent for days, so there the slices are counted in edges. */
        const bool by_edges = (request->is_trace || state == LCDSIM_ASLEEP) && !live;
        next_time = by_edges || request->time - lcdsim_now(sim) < SLICE ? request->time
                                                                        : lcdsim_now(sim) + SLICE;
        next_edge = lcdsim_edges(sim) + 10000;
        good = stimulus_apply(&stimulus, sim, &next_time, &next_edge, problem);
        watch(run, false, &next_time, &next_edge);
        lcdsim_pause_at_edge(sim, next_edge);
        if (good)
            state = lcdsim_run(sim, next_time - lcdsim_now(sim));
        view_update(&view, sim);
    }
    view_end(&view);
    if (state == LCDSIM_FAILED)
        return fail(problem, "%s: %s", request->path, lcdsim_error(sim));
    if (state == LCDSIM_CRASHED)
        run->crash = strdup(lcdsim_error(sim));
    watch(run, true, &next_time, &next_edge);
    return good && (!interrupted || live || fail(problem, "interrupted"));
}

bool run_execute(run_t *run, const request_t *request, const char *corner, FILE *vcd, FILE *log,
                 problem_t *problem) {
    const struct sigaction action = {.sa_handler = on_interrupt};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    *run = (run_t){.request = request, .sim = lcdsim_new()};
    if (!run->sim)
        return fail(problem, "out of memory");
    lcdsim_record_vcd(run->sim, vcd);
    lcdsim_record_log(run->sim, log);
    return open_source(run, corner, problem) && advance(run, request->live && !*corner, problem);
}

bool run_passed(const run_t *run) {
    for (size_t i = 0; i < run->request->expectation_count; i++)
        if (!run->outcomes[i].met)
            return false;
    return !run->crash && !lcdsim_violations(run->sim);
}

void run_free(run_t *run) {
    lcdsim_free(run->sim);
    if (run->trace && run->trace != stdin)
        fclose(run->trace);
    free(run->crash);
    for (size_t i = 0; i < LIST_LIMIT; i++)
        free(run->outcomes[i].difference);
}
