import { config } from 'zod';

// zod would try eval at its first schema, which the content security policy forbids and reports.
config({ jitless: true });
