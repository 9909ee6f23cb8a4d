/* Frames on the serial line: 00, COBS of the payload and its CRC-16/XMODEM, 00. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

/* Holds a whole 132 x 64 picture with its addressing. */
#define MAX_REQUEST 1200
#define CRC_BYTES 2
/* With its CRC, a reply fits one COBS block. */
#define MAX_REPLY 250

/* The payload and then the CRC, valid until link_poll is called again. */
extern uint8_t request[MAX_REQUEST + CRC_BYTES];

void link_start(void);
bool link_has_input(void);
/* The payload's length once a sound frame is complete, else 0. Damaged frames are dropped. */
uint16_t link_poll(void);
/* The buffer needs room for the CRC after the payload. */
void link_send(uint8_t *payload, uint8_t length);
