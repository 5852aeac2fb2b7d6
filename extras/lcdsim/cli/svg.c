/* A picture of the module, dot by dot. One unit is the pitch of the dots. */
#include "views.h"

#define CELL_WIDTH 6
#define GLASS      4 /* from the dots to the bezel */
#define BEZEL      3
#define BOARD      9 /* from the bezel to the board's edge */
#define MARGIN     (GLASS + BEZEL + BOARD)
#define PIXELS     5 /* to a unit */

static void write_title(lcdsim_t *sim, FILE *file) {
    fputs("<title>", file);
    for (const char *text = lcdsim_screen(sim); *text; text++)
        if (*text == '<' || *text == '>' || *text == '&')
            fprintf(file, "&#%d;", *text);
        else
            fputc(*text, file);
    fputs("</title>\n", file);
}

static void write_box(FILE *file, int32_t inset, int32_t width, int32_t height,
                      const char *colour) {
    fprintf(file, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"1.5\" fill=\"%s\"/>\n",
            inset, inset, width - 2 * inset, height - 2 * inset, colour);
}

static void write_pad(FILE *file, int32_t x, int32_t y, double radius) {
    fprintf(file, "<circle cx=\"%d\" cy=\"%d\" r=\"%g\"/>", x, y, radius);
}

static void write_board(const lcdsim_t *sim, FILE *file, int32_t width, int32_t height) {
    write_box(file, 0, width, height, "#17623a");
    fputs("<g fill=\"#10241a\" stroke=\"#d4b25a\" stroke-width=\".9\">", file);
    for (int32_t corner = 0; corner < 4; corner++)
        write_pad(file, corner & 1 ? width - 4 : 4, corner & 2 ? height - 4 : 4, 2.2);
    for (int32_t pin = 0; pin < 16 && 12 + 4 * pin < width - 10; pin++)
        write_pad(file, 12 + 4 * pin, 4, 1.1);
    fputs("</g>\n", file);
    write_box(file, BOARD, width, height, "#1b1c1e");
    write_box(file, BOARD + BEZEL, width, height, lcdsim_backlight(sim) ? "#b4d62c" : "#6f8247");
}

/* Each row of a cell is one dashed stroke for all its dots; lit dots are drawn over that. */
static void write_dots(lcdsim_t *sim, FILE *file, int32_t cell_height, bool lit) {
    fprintf(file, "<path stroke=\"#16240c\" stroke-width=\".88\" %s d=\"",
            lit ? "opacity=\".92\"" : "opacity=\".08\" stroke-dasharray=\".88 .12\"");
    for (uint8_t row = 0; row < lcdsim_rows(sim); row++) {
        for (uint8_t col = 0; col < lcdsim_cols(sim); col++) {
            const lcdsim_cell_t *const cell = lcdsim_cell(sim, col, row);
            for (int32_t line = 0; line < cell->height; line++)
                for (int32_t dot = 0; dot < 5; dot++)
                    if (lit ? cell->dots[line] >> (4 - dot) & 1 : dot == 0)
                        fprintf(file, "M%d %d.5h%s", MARGIN + col * CELL_WIDTH + dot,
                                MARGIN + row * cell_height + line, lit ? ".88" : "5");
        }
        fputc('\n', file);
    }
    fputs("\"/>\n", file);
}

void write_svg(lcdsim_t *sim, FILE *file) {
    const int32_t cell_height = lcdsim_cell(sim, 0, 0)->height + 1;
    const int32_t width = lcdsim_cols(sim) * CELL_WIDTH - 1 + 2 * MARGIN;
    const int32_t height = lcdsim_rows(sim) * cell_height - 1 + 2 * MARGIN;
    fprintf(file,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
            "viewBox=\"0 0 %d %d\" role=\"img\">\n",
            width * PIXELS, height * PIXELS, width, height);
    write_title(sim, file);
    write_board(sim, file, width, height);
    write_dots(sim, file, cell_height, false);
    write_dots(sim, file, cell_height, true);
    fputs("</svg>\n", file);
}
