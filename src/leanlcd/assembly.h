/* The tools for the few routines that are written in assembly: those that make edges, and the one
 * delay loop. Assembly keeps their cycles the same at every optimisation level, so a wait may be
 * shortened by exactly the time that the code around it takes.
 *
 * A routine is emitted by a naked function that nothing calls, into a section of which the linker
 * keeps one copy. It may change r22 to r27, r0 and the flags, and nothing else. */
#ifndef LEANLCD_ASSEMBLY_H
#define LEANLCD_ASSEMBLY_H

#define LEANLCD_EMITTER static __attribute__((used, naked)) void

/* Gives the assembler a constant, as the local symbol .Lname. */
#define LEANLCD_EXPORT(name, value) __asm__ volatile(".set .L" name ", %0" ::"n"((int32_t)(value)))
#define LEANLCD_EXPORT_WIRE(line)   LEANLCD_EXPORT(#line, LEANLCD_##line);

/* Link-time optimisation joins all source files into one assembly, hence the guard. */
#define LEANLCD_BEGIN(group)        \
    ".ifndef .Lleanlcd_" group "\n" \
    ".set .Lleanlcd_" group ", 1\n" \
    ".pushsection .text.leanlcd_" group ", \"axG\", @progbits, leanlcd_group_" group ", comdat\n"
#define LEANLCD_END ".popsection\n.endif\n"

/* The macros count the cycles that they are sure to take in .Lnow. An edge falls at their end. */
/* clang-format off */
#define LEANLCD_MACROS                                                                             \
    ".ifndef .Lleanlcd_macros                                   \n"                                \
    ".set .Lleanlcd_macros, 1                                   \n"                                \
    ".set .Lnow, 0                                              \n"                                \
                                                                                                   \
    /* Names an entry point. A size of one word lets debuggers and lcdsim take it for one. */      \
    ".macro lcd_entry name                                      \n"                                \
    "    .weak \\name                                           \n"                                \
    "    .type \\name, @function                                \n"                                \
    "    .size \\name, 2                                        \n"                                \
    "\\name:                                                    \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    ".macro lcd_took cycles                                     \n"                                \
    "    .set .Lnow, .Lnow + (\\cycles)                         \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Idles until .Lnow reaches `cycle`, which is at most 767 ahead. Uses r23. */                 \
    ".macro lcd_until cycle                                     \n"                                \
    "    .set .Lidle, (\\cycle) - .Lnow                         \n"                                \
    "    .if .Lidle > 0                                         \n"                                \
    "        lcd_took .Lidle                                    \n"                                \
    "        .if .Lidle > 8                                     \n"                                \
    "            ldi r23, .Lidle / 3                            \n"                                \
    "            dec r23                                        \n"                                \
    "            brne .-4                                       \n"                                \
    "            .set .Lidle, .Lidle - .Lidle / 3 * 3           \n"                                \
    "        .endif                                             \n"                                \
    "        .rept .Lidle / 2                                   \n"                                \
    "            rjmp .+0                                       \n"                                \
    "        .endr                                              \n"                                \
    "        .rept .Lidle & 1                                   \n"                                \
    "            nop                                            \n"                                \
    "        .endr                                              \n"                                \
    "    .endif                                                 \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Sets a wire's PORT bit or, with reg=1, its DDR bit. Keeps the flags. Uses r23. */           \
    ".macro lcd_put wire, value, reg=0                          \n"                                \
    "    .if \\wire / 8 >= 0x40                                 \n"                                \
    "        in r0, __SREG__                                    \n"                                \
    "        cli                                                \n"                                \
    "        lds r23, \\wire / 8 - \\reg                        \n"                                \
    "        .if \\value                                        \n"                                \
    "            sbr r23, 1 << (\\wire & 7)                     \n"                                \
    "        .else                                              \n"                                \
    "            cbr r23, 1 << (\\wire & 7)                     \n"                                \
    "        .endif                                             \n"                                \
    "        sts \\wire / 8 - \\reg, r23                        \n"                                \
    "        out __SREG__, r0                                   \n"                                \
    "        lcd_took 7                                         \n"                                \
    "    .elseif \\wire && \\value                              \n"                                \
    "        sbi \\wire / 8 - \\reg - 0x20, \\wire & 7          \n"                                \
    "        lcd_took 2                                         \n"                                \
    "    .elseif \\wire                                         \n"                                \
    "        cbi \\wire / 8 - \\reg - 0x20, \\wire & 7          \n"                                \
    "        lcd_took 2                                         \n"                                \
    "    .endif                                                 \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Puts one bit of r24 on a wire. */                                                           \
    ".macro lcd_put_bit wire, bit                               \n"                                \
    "    lcd_put \\wire, 0                                      \n"                                \
    "    .set .Lif_clear, .Lnow + 2                             \n"                                \
    "    .if \\wire / 8 >= 0x40                                 \n"                                \
    "        sbrs r24, \\bit                                    \n"                                \
    "        rjmp 9f                                            \n"                                \
    "    .else                                                  \n"                                \
    "        sbrc r24, \\bit                                    \n"                                \
    "    .endif                                                 \n"                                \
    "    lcd_put \\wire, 1                                      \n"                                \
    "9:  .set .Lnow, .Lif_clear                                 \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* lcd_load and lcd_store move a register from and to an address, near or far. */              \
    ".macro lcd_load reg, address                               \n"                                \
    "    .if \\address >= 0x60                                  \n"                                \
    "        lds \\reg, \\address                               \n"                                \
    "        lcd_took 2                                         \n"                                \
    "    .else                                                  \n"                                \
    "        in \\reg, \\address - 0x20                         \n"                                \
    "        lcd_took 1                                         \n"                                \
    "    .endif                                                 \n"                                \
    ".endm                                                      \n"                                \
    ".macro lcd_store address, reg                              \n"                                \
    "    .if \\address >= 0x60                                  \n"                                \
    "        sts \\address, \\reg                               \n"                                \
    "        lcd_took 2                                         \n"                                \
    "    .else                                                  \n"                                \
    "        out \\address - 0x20, \\reg                        \n"                                \
    "        lcd_took 1                                         \n"                                \
    "    .endif                                                 \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Sets .Linput to the wire's PIN register, as LEANLCD_INPUT_OF does. */                       \
    ".macro lcd_find_input wire                                 \n"                                \
    "    .set .Linput, \\wire / 8 - 2                           \n"                                \
    "    .if .Linput == 0x60                                    \n"                                \
    "        .set .Linput, 0x20                                 \n"                                \
    "    .endif                                                 \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Runs the next instruction, which takes one cycle, only if the wire is high. */              \
    ".macro lcd_if_high wire                                    \n"                                \
    "    lcd_find_input \\wire                                  \n"                                \
    "    .if .Linput >= 0x40                                    \n"                                \
    "        lcd_load r23, .Linput                              \n"                                \
    "        sbrc r23, \\wire & 7                               \n"                                \
    "    .else                                                  \n"                                \
    "        sbic .Linput - 0x20, \\wire & 7                    \n"                                \
    "    .endif                                                 \n"                                \
    "    lcd_took 2                                             \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* Loads X with a count of at least 1. */                                                      \
    ".macro lcd_count count                                     \n"                                \
    "    .set .Lcount, \\count                                  \n"                                \
    "    .if .Lcount < 1                                        \n"                                \
    "        .set .Lcount, 1                                    \n"                                \
    "    .endif                                                 \n"                                \
    "    ldi r26, lo8(.Lcount)                                  \n"                                \
    "    ldi r27, hi8(.Lcount)                                  \n"                                \
    ".endm                                                      \n"                                \
                                                                                                   \
    /* The delay loop: 4 X - 1 cycles. Each bus places it where it can fall into it. */            \
    ".macro lcd_delay_loop                                      \n"                                \
    "    lcd_entry leanlcd_delay                                \n"                                \
    "    sbiw r26, 1                                            \n"                                \
    "    brne .-4                                               \n"                                \
    ".endm                                                      \n"                                \
    ".endif                                                     \n"
/* clang-format on */

#ifdef __AVR_HAVE_JMP_CALL__
#define LEANLCD_JSR "call "
#else
#define LEANLCD_JSR "rcall "
#endif

/* The loop takes four cycles a round; the call and the return take at least six more. */
#define LEANLCD_ROUNDS(ns) LEANLCD_MAX(LEANLCD_DIVIDE_UP(LEANLCD_CYCLES(ns) - 6, 4), 1)
#define LEANLCD_LAPS(ns)   LEANLCD_DIVIDE_UP(LEANLCD_ROUNDS(ns), 0xFF00L)

LEANLCD_INLINE void leanlcd_delay_rounds(uint16_t rounds) {
    __asm__ volatile(LEANLCD_JSR "leanlcd_delay" : "+x"(rounds)::"r23");
}

/* Waits for a constant time, at least. One that outruns the counter goes in laps, and sets only the
 * counter's high byte: whatever the low one holds can only add to it. */
#define LEANLCD_WAIT(ns)                                                                     \
    do {                                                                                     \
        if (LEANLCD_LAPS(ns) == 1)                                                           \
            leanlcd_delay_rounds((uint16_t)LEANLCD_ROUNDS(ns));                              \
        else                                                                                 \
            __asm__ volatile(                                                                \
                "ldi r24, %0 \n 1: ldi r27, %1 \n" LEANLCD_JSR                               \
                "leanlcd_delay \n dec r24 \n brne 1b" ::"n"((uint16_t)LEANLCD_LAPS(ns)),     \
                "n"((uint16_t)LEANLCD_DIVIDE_UP(LEANLCD_ROUNDS(ns), 256 * LEANLCD_LAPS(ns))) \
                : "r23", "r24", "r26", "r27");                                               \
    } while (0)

#endif
