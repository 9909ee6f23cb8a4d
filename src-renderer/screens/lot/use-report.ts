import { useEffect, useState } from 'react';
import { CodedError } from '../../../src-shared/messages/index.ts';
import type { Language } from '../../../src-shared/messages/language.ts';
import { causeOf, fetchReport } from '../../api/api.ts';
import type { DrawnPage } from './draw-pdf.ts';

export interface Report {
  file?: Blob;
  pages: DrawnPage[];
  /** 0 until the station has made the report. */
  total: number;
  error: Error | null;
}

/** Fetches a report and draws it page by page, until the component goes. */
export function useReport(lotId: string, language: Language): Report {
  const [report, setReport] = useState<Report>({ pages: [], total: 0, error: null });
  useEffect(() => {
    const leaving = new AbortController();
    async function load() {
      const [file, { drawPdf }] = await Promise.all([fetchReport(lotId, language), import('./draw-pdf.ts')]);
      leaving.signal.throwIfAborted();
      setReport({ file, pages: [], total: 0, error: null });
      for await (const { page, total } of drawPdf(file)) {
        leaving.signal.throwIfAborted();
        setReport((soFar) => ({ ...soFar, pages: [...soFar.pages, page], total }));
      }
    }
    load().catch((error: unknown) => {
      if (!leaving.signal.aborted) setReport((soFar) => ({ ...soFar, error: new CodedError(causeOf(error)) }));
    });
    return () => leaving.abort();
  }, [lotId, language]);
  return report;
}
