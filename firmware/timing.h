#pragma once
#include <stdbool.h>
#include <stdint.h>

#define TICK_MS 10

void timing_start(void);
/* Whether a tick has passed since the last call. */
bool take_tick(void);
/* Both wait at least as long as asked. */
void wait_us(uint16_t us);
void wait_ticks(uint8_t ticks);
/* Call with interrupts off, having found nothing to do. Returns after the next interrupt, with them on. */
void doze(void);
