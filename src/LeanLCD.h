/* LeanLCD drives an HD44780-family character display from an AVR.
 *
 * Define the pins and any options, then include this header, from C or C++:
 *
 *     #define LCD_RS LCD_PIN(B, 0)
 *     ...
 *     #include <LeanLCD.h>
 *
 * leanlcd/config.h documents the options. Names that begin with leanlcd_ or LEANLCD_ are internal.
 * Each header below uses only those before it. */
#ifndef LEANLCD_H
#define LEANLCD_H

#include "leanlcd/config.h"
#include "leanlcd/config_checks.h"
#if LEANLCD_CONFIG_IS_VALID

#include "leanlcd/compiler.h"
#include "leanlcd/boards.h"
#include "leanlcd/pins.h"
#include "leanlcd/timing.h"
#include "leanlcd/assembly.h"
#include "leanlcd/note.h"

#include "leanlcd/bus/bus.h"

#include "leanlcd/controller/geometry.h"
#include "leanlcd/controller/instructions.h"
#include "leanlcd/controller/extended.h"
#include "leanlcd/controller/setup.h"

#include "leanlcd/text/cursor.h"
#if LCD_BUFFER
#include "leanlcd/text/buffer.h"
#include "leanlcd/text/sender.h"
#include "leanlcd/text/poll.h"
#else
#include "leanlcd/text/direct.h"
#endif
#include "leanlcd/text/screen.h"
#include "leanlcd/text/modes.h"
#include "leanlcd/text/ks0075.h"
#include "leanlcd/text/reads.h"
#include "leanlcd/text/glyphs.h"
#include "leanlcd/text/utf8.h"
#include "leanlcd/text/charset.h"
#include "leanlcd/text/strings.h"
#include "leanlcd/text/numbers.h"
#include "leanlcd/text/start.h"

#include "leanlcd/widgets/bars.h"
#include "leanlcd/widgets/big.h"
#include "leanlcd/widgets/marquee.h"

#if LEANLCD_ARDUINO && defined(__cplusplus)
#include "leanlcd/arduino.h"
#endif

#endif
#endif
