import * as fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 2828) });

// On a bench, the commands that tests run would otherwise write to the plant's database.
delete process.env.LCD_IQC_DATABASE;
