#include "hook.h"

#include <sim_io.h>
#include <string.h>

void hook_install(hooks_t *hooks, avr_t *avr, avr_io_addr_t address, avr_io_read_t read,
                  avr_io_write_t write, void *owner) {
    __typeof__(avr->io[0]) *const io = &avr->io[AVR_DATA_TO_IO(address)];
    hook_t *const hook = &hooks->hooks[hooks->count++];
    *hook = (hook_t){address, io->r.c, io->w.c, io->r.param, io->w.param, owner};
    if (read) {
        io->r.c = read;
        io->r.param = hook;
    }
    if (write) {
        io->w.c = write;
        io->w.param = hook;
    }
}

void hooks_remove(hooks_t *hooks, avr_t *avr) {
    while (hooks->count) {
        const hook_t *const hook = &hooks->hooks[--hooks->count];
        __typeof__(avr->io[0]) *const io = &avr->io[AVR_DATA_TO_IO(hook->address)];
        io->r.c = hook->read;
        io->r.param = hook->read_param;
        io->w.c = hook->write;
        io->w.param = hook->write_param;
    }
}

uint8_t hook_read(const hook_t *hook, avr_t *avr) {
    return hook->read ? hook->read(avr, hook->address, hook->read_param) : avr->data[hook->address];
}

void hook_write(const hook_t *hook, avr_t *avr, uint8_t value) {
    if (hook->write)
        hook->write(avr, hook->address, value, hook->write_param);
    else
        avr->data[hook->address] = value;
}

avr_io_t *find_peripheral(avr_io_t *io, const char *kind) {
    while (io && !(io->kind && strcmp(io->kind, kind) == 0))
        io = io->next;
    return io;
}
