#include "link.h"
#include <avr/interrupt.h>
#include <util/crc16.h>

#define BAUD_RATE 250000
#define RING_BYTES 64
#define FULL_BLOCK 0xff

uint8_t request[MAX_REQUEST + CRC_BYTES];

static volatile uint8_t ring[RING_BYTES], ring_in, ring_out;
static uint16_t received, crc;
static uint8_t block_left;
static bool zero_follows, too_long;

ISR(USART_RX_vect) {
  uint8_t byte = UDR0, next = (ring_in + 1) % RING_BYTES;
  if (next == ring_out) return; /* The frame's CRC will show the loss. */
  ring[ring_in] = byte;
  ring_in = next;
}

void link_start(void) {
  UBRR0 = F_CPU / 8 / BAUD_RATE - 1;
  UCSR0A = _BV(U2X0);
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
}

bool link_has_input(void) { return ring_in != ring_out; }

static void keep(uint8_t byte) {
  if (received == sizeof request) {
    too_long = true;
    return;
  }
  request[received++] = byte;
  crc = _crc_xmodem_update(crc, byte);
}

static uint16_t end_frame(void) {
  bool sound = !too_long && block_left == 0 && received > CRC_BYTES && crc == 0;
  uint16_t length = sound ? received - CRC_BYTES : 0;
  received = crc = block_left = 0;
  zero_follows = too_long = false;
  return length;
}

uint16_t link_poll(void) {
  while (link_has_input()) {
    uint8_t byte = ring[ring_out];
    ring_out = (ring_out + 1) % RING_BYTES;
    if (byte == 0) return end_frame();
    if (block_left) {
      keep(byte);
      block_left--;
    } else {
      if (zero_follows) keep(0);
      block_left = byte - 1;
      zero_follows = byte != FULL_BLOCK;
    }
  }
  return 0;
}

static void put(uint8_t byte) {
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = byte;
}

void link_send(uint8_t *payload, uint8_t length) {
  uint16_t sum = 0;
  for (uint8_t at = 0; at < length; at++) sum = _crc_xmodem_update(sum, payload[at]);
  payload[length++] = sum >> 8;
  payload[length++] = sum;
  put(0);
  for (uint8_t start = 0, end = 0; start <= length; start = ++end) {
    while (end < length && payload[end]) end++;
    put(end - start + 1);
    while (start < end) put(payload[start++]);
  }
  put(0);
}
