#include "board.h"

/* Split so that no product passes 64 bits. */
static ps_t time_of(const board_t *board, avr_cycle_count_t cycles) {
    const uint64_t hertz = board->avr->frequency;
    if (!board->cycle_rest)
        return cycles * board->cycle_ps;
    return cycles * board->cycle_ps + cycles / hertz * board->cycle_rest +
           cycles % hertz * board->cycle_rest / hertz;
}

ps_t board_time(const board_t *board) {
    return time_of(board, board->epoch + board->avr->cycle);
}

avr_cycle_count_t board_cycle(const board_t *board, ps_t time) {
    const uint64_t hertz = board->avr->frequency;
    avr_cycle_count_t cycles = time / SECOND * hertz + time % SECOND / US * hertz / 1000000;
    while (time_of(board, cycles) < time)
        cycles++;
    return cycles - board->epoch;
}

/* Pull-ups on the data lines are left out: the display has its own, and they change with every
 * poll. Returns whether anything differs from what the module has. */
static inline bool read_levels(const board_t *board, lines_t *driven, lines_t *high) {
    const uint8_t *const data = board->avr->data;
    *driven = *high = 0;
    for (board_port_t *const *used = board->used; *used; used++) {
        *driven |= (*used)->lines_of[data[(*used)->port->r_ddr]];
        *high |= (*used)->lines_of[data[(*used)->port->r_port]];
    }
    *high &= *driven | ~DATA_LINES;
    if (board->twi.unit && twi_enabled(&board->twi)) {
        *driven = (*driven & ~I2C_LINES) | board->twi.pulls;
        *high &= ~I2C_LINES;
    }
    return *driven != board->module->levels.driven || *high != board->module->levels.high;
}

static void update(board_t *board) {
    lines_t driven;
    lines_t high;
    board->cycle = board->avr->cycle;
    if (!read_levels(board, &driven, &high))
        return;
    board->module->verdict.pc = board->avr->pc;
    module_update(board->module, board_time(board), (levels_t){driven, high, driven});
}

static avr_cycle_count_t after_instruction(avr_t *avr, avr_cycle_count_t when, void *board) {
    (void)avr, (void)when;
    update(board);
    return 0;
}

/* A pin changes as its instruction ends, which is when simavr runs the timers. */
static void on_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *param) {
    const hook_t *const hook = param;
    const board_port_t *const port = hook->owner;
    (void)address;
    hook_write(hook, avr, value);
    lines_t driven;
    lines_t high;
    if (read_levels(port->board, &driven, &high))
        avr_cycle_timer_register(avr, 0, after_instruction, port->board);
}

/* The input synchroniser shows a pin as it was up to 1.5 cycles earlier. */
static uint8_t on_read(avr_t *avr, avr_io_addr_t address, void *param) {
    const hook_t *const hook = param;
    const board_port_t *const port = hook->owner;
    module_t *const module = port->board->module;
    const ps_t now = board_time(port->board);
    const ps_t lag = 3 * (port->board->cycle_ps + (port->board->cycle_rest != 0)) / 2;
    const lines_t inputs = port->lines & (~module->levels.driven | I2C_LINES);
    const levels_t found = module_sample(module, now > lag ? now - lag : 0, inputs);
    const lines_t pull_ups = port->lines_of[avr->data[port->port->r_port]];
    const lines_t high = (found.high & found.driven) | (pull_ups & ~found.driven);
    uint8_t value = hook_read(hook, avr);
    (void)address;
    for (lines_t rest = inputs; rest; rest &= rest - 1) {
        const int line = __builtin_ctz(rest);
        const uint8_t bit = module->config->pins[line].bit;
        value = (uint8_t)((value & ~(1U << bit)) | (high >> line & 1) << bit);
    }
    return value;
}

static lines_t drive_i2c(void *owner) {
    board_t *const board = owner;
    update(board);
    return module_sample(board->module, board_time(board), I2C_LINES).high;
}

static void on_reset(avr_io_t *io) {
    board_t *const board = (board_t *)io;
    if (board->avr->cycle < board->cycle)
        board->epoch += board->cycle;
    twi_reset(&board->twi);
    module_fault(board->module, board_time(board), FAULT_RESET);
    update(board);
}

static void on_terminate(avr_io_t *io) {
    ((board_t *)io)->avr = NULL;
}

static const avr_ioport_t *find_port(const avr_t *avr, char name) {
    avr_io_t *io = find_peripheral(avr->io_port, "port");
    while (io && ((const avr_ioport_t *)io)->name != name)
        io = find_peripheral(io->next, "port");
    return (const avr_ioport_t *)io;
}

bool board_attach(board_t *board, avr_t *avr, module_t *module, problem_t *problem) {
    const pin_t *const pins = module->config->pins;
    source_t source = {.resolution = 2, .from_power_on = true}; /* time_of() rounds down */
    *board = (board_t){.io = {.kind = "lcdsim", .reset = on_reset, .dealloc = on_terminate},
                       .module = module};
    for (size_t line = 0; line < LINE_COUNT; line++) {
        if (!pins[line].port)
            continue;
        board_port_t *const port = &board->ports[pins[line].port - 'A'];
        port->board = board;
        port->port = find_port(avr, pins[line].port);
        port->lines |= BIT(line);
        for (size_t value = 0; value < COUNT(port->lines_of); value++)
            port->lines_of[value] |= value >> pins[line].bit & 1 ? BIT(line) : 0;
        if (!port->port)
            return fail(problem, "pins: the %s has no port %c", avr->mmcu, pins[line].port);
        source.wired |= BIT(line);
    }
    if (!source.wired)
        return fail(problem, "the firmware has no wiring note: give --pins");
    if (!module_start(module, &source, problem))
        return false;

    board->avr = avr;
    board->cycle_ps = SECOND / avr->frequency;
    board->cycle_rest = SECOND % avr->frequency;
    board_port_t **used = board->used;
    for (board_port_t *port = board->ports; port < board->ports + COUNT(board->ports); port++)
        if (port->lines) {
            *used++ = port;
            hook_install(&board->hooks, avr, port->port->r_port, NULL, on_write, port);
            hook_install(&board->hooks, avr, port->port->r_ddr, NULL, on_write, port);
            hook_install(&board->hooks, avr, port->port->r_pin, on_read, on_write, port);
        }
    twi_attach(&board->twi, avr, &board->hooks, pins, drive_i2c, board);
    avr_register_io(avr, &board->io);
    update(board);
    return true;
}

void board_detach(board_t *board) {
    if (!board->avr)
        return;
    avr_cycle_timer_cancel(board->avr, after_instruction, board);
    twi_detach(&board->twi);
    hooks_remove(&board->hooks, board->avr);
    avr_io_t **link = &board->avr->io_port;
    while (*link != &board->io)
        link = &(*link)->next;
    *link = board->io.next;
    board->avr = NULL;
}
