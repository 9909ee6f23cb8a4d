/* The Arduino's pins. D2-D9 are the data lines: PD2-PD7, then PB0 and PB1. */
#pragma once
#include <avr/io.h>

/* Port B. D13 gets the backlight because the bootloader blinks it, which harms nothing there. */
#define CONTRAST _BV(PB2)  /* D10, OC1B */
#define POWER _BV(PB3)     /* D11 */
#define RESET _BV(PB4)     /* D12 */
#define BACKLIGHT _BV(PB5) /* D13 */

/* Port C */
#define REGISTER_SELECT _BV(PC0) /* A0 */
#define READ_WRITE _BV(PC1)      /* A1: R/W, or /WR */
#define ENABLE _BV(PC2)          /* A2: E, or /RD */
#define CHIP_SELECT _BV(PC3)     /* A3 */
#define CONTROL_LINES (REGISTER_SELECT | READ_WRITE | ENABLE | CHIP_SELECT)
#define ADAPTER_CHANNEL 4 /* A4 */
#define CURRENT_CHANNEL 5 /* A5 */

/* SPI uses data lines 6 and 7, as the controllers do, so that one socket serves every bus. */
#define SPI_CLOCK _BV(PB0)
#define SPI_DATA _BV(PB1)
