import { createHashRouter } from 'react-router';
import { LostPage } from '../components/lost-page.tsx';
import { NeedsRole } from '../components/needs-role.tsx';
import { BackupsPage } from '../screens/backups/backups-page.tsx';
import { CarePage } from '../screens/bench-setup/care-page.tsx';
import { SetupPage } from '../screens/bench-setup/setup-page.tsx';
import { BenchPage } from '../screens/bench/bench-page.tsx';
import { CalculatorPage } from '../screens/calculator/calculator-page.tsx';
import { EditorPage } from '../screens/catalog-editor/editor-page.tsx';
import { ImportPage } from '../screens/exchange/import-page.tsx';
import { StartPage } from '../screens/first-start/start-page.tsx';
import { JudgingPage } from '../screens/judging/judging-page.tsx';
import { LotPage } from '../screens/lot/lot-page.tsx';
import { ReportPage } from '../screens/lot/report-page.tsx';
import { LotsPage } from '../screens/lots/lots-page.tsx';
import { ModulePage } from '../screens/modules/module-page.tsx';
import { ModulesPage } from '../screens/modules/modules-page.tsx';
import { PeoplePage } from '../screens/people/people-page.tsx';
import { ReceivePage } from '../screens/receive/receive-page.tsx';
import { ReliabilityPage } from '../screens/reliability/reliability-page.tsx';
import { FactoryPage } from '../screens/reports/factory-page.tsx';
import { ScorecardPage } from '../screens/reports/scorecard-page.tsx';
import { HeatPage } from '../screens/review/heat-page.tsx';
import { QueuePage } from '../screens/review/queue-page.tsx';
import { SupplierPage } from '../screens/suppliers/supplier-page.tsx';
import { SuppliersPage } from '../screens/suppliers/suppliers-page.tsx';
import { UnitPage } from '../screens/unit/unit-page.tsx';
import { Shell } from './shell.tsx';

const pages = [
  { path: '/', element: <LotsPage /> },
  { path: '/receive', element: <ReceivePage /> },
  { path: '/import', element: <ImportPage /> },
  { path: '/lots/:lotId', element: <LotPage /> },
  { path: '/lots/:lotId/units/:unitId', element: <UnitPage /> },
  { path: '/lots/:lotId/bench', element: <BenchPage /> },
  { path: '/lots/:lotId/reliability', element: <ReliabilityPage /> },
  { path: '/suppliers', element: <SuppliersPage /> },
  { path: '/suppliers/show', element: <SupplierPage /> },
  { path: '/review', element: <QueuePage /> },
  { path: '/review/map', element: <HeatPage /> },
  { path: '/bench', element: <SetupPage /> },
  { path: '/judging', element: <JudgingPage /> },
  { path: '/bench/checks', element: <CarePage /> },
  { path: '/modules', element: <ModulesPage /> },
  { path: '/modules/sheet', element: <ModulePage /> },
  { path: '/modules/edit', element: <EditorPage /> },
  { path: '/calculator', element: <CalculatorPage /> },
  { path: '/lots/:lotId/report', element: <ReportPage /> },
  { path: '/reports', element: <ScorecardPage /> },
  { path: '/reports/factory', element: <FactoryPage /> },
  { path: '/reports/keeping', element: <BackupsPage /> },
  { path: '/start', element: <StartPage /> },
  {
    path: '/people',
    element: (
      <NeedsRole role="manager">
        <PeoplePage />
      </NeedsRole>
    ),
  },
  { path: '*', element: <LostPage /> },
];

// The path belongs to the launch's secret, so the place in the app goes after the hash.
export const router = createHashRouter([
  { element: <Shell />, children: [{ errorElement: <LostPage />, children: pages }] },
]);
