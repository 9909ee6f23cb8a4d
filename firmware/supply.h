/* The module's power, contrast voltage and backlight, and the two analogue inputs. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#define MAX_FAREWELL 4
#define MAX_CONTRAST 1023

/* How to shut the module down. The host gives it on switching on, as it may be gone when it is needed. */
struct shutdown {
  uint8_t discharge_ticks;
  uint8_t farewell_length;
  uint8_t farewell[MAX_FAREWELL];
};

void supply_start(void);
bool supply_is_on(void);
void supply_on(uint8_t bus, uint8_t quarter_us, const struct shutdown *shutdown);
/* Switches the backlight off too. */
void supply_off(void);
void set_backlight(bool on);
void set_contrast(uint16_t duty);
void set_reset(bool high);
/* The sum of 16 conversions. */
uint16_t measure(uint8_t channel);
