#include "supply.h"
#include <avr/interrupt.h>
#include "bus.h"
#include "pins.h"
#include "timing.h"

#define SUPPLY_RISE_US 1000
/* Longer than an instruction of any controller that takes a farewell. */
#define FAREWELL_PACE_US 100
/* A controller resets itself only if its supply has been down for a while. */
#define LEAST_OFF_TICKS 1
#define CONVERSIONS 16
#define FAST_PWM_10_BIT (_BV(WGM11) | _BV(WGM10))

static struct shutdown plan;

EMPTY_INTERRUPT(ADC_vect)

void supply_start(void) {
  DDRB |= POWER | BACKLIGHT | CONTRAST;
  TCCR1A = FAST_PWM_10_BIT;
  TCCR1B = _BV(WGM12) | _BV(CS10);
  /* With no sensor fitted, this pull-up gives a reading of full scale. */
  PORTC |= _BV(CURRENT_CHANNEL);
}

bool supply_is_on(void) { return PORTB & POWER; }

void supply_on(uint8_t bus, uint8_t quarter_us, const struct shutdown *shutdown) {
  plan = *shutdown;
  PORTB |= POWER;
  wait_us(SUPPLY_RISE_US);
  bus_take(bus, quarter_us);
}

void supply_off(void) {
  set_backlight(false);
  if (!supply_is_on()) return;
  /* A controller still held in reset has started nothing, and takes no commands. */
  for (uint8_t at = 0; PORTB & RESET && at < plan.farewell_length; at++) {
    bus_write(false, plan.farewell[at]);
    wait_us(FAREWELL_PACE_US);
  }
  set_reset(false);
  set_contrast(0);
  wait_ticks(plan.discharge_ticks);
  bus_release();
  PORTB &= ~POWER;
  wait_ticks(LEAST_OFF_TICKS);
}

void set_backlight(bool on) {
  if (on) PORTB |= BACKLIGHT;
  else PORTB &= ~BACKLIGHT;
}

void set_contrast(uint16_t duty) {
  OCR1B = duty;
  /* Fast PWM still pulses at a duty of 0, so the pin is taken off the timer. */
  TCCR1A = duty ? FAST_PWM_10_BIT | _BV(COM1B1) : FAST_PWM_10_BIT;
}

void set_reset(bool high) {
  if (high) PORTB |= RESET;
  else PORTB &= ~RESET;
}

static uint16_t convert(void) {
  ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
  cli();
  while (ADCSRA & _BV(ADSC)) {
    doze();
    cli();
  }
  sei();
  return ADC;
}

uint16_t measure(uint8_t channel) {
  ADMUX = _BV(REFS0) | channel;
  convert(); /* The first still holds some charge from the other channel. */
  uint16_t sum = 0;
  for (uint8_t count = 0; count < CONVERSIONS; count++) sum += convert();
  return sum;
}
