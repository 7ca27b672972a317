import { Navigate, Route, Routes } from 'react-router';
import { AlertsPage } from './alerts/AlertsPage';
import { DevicePage } from './devices/detail/DevicePage';
import { EditDevicePage } from './devices/edit/EditDevicePage';
import { DeviceListPage } from './devices/list/DeviceListPage';
import { Layout } from './layout/Layout';
import { NotFoundPage } from './layout/NotFoundPage';

export function AppRoutes() {
  return (
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<Navigate to="/devices" replace />} />
        <Route path="devices" element={<DeviceListPage />} />
        <Route path="devices/:id" element={<DevicePage />} />
        <Route path="devices/:id/edit" element={<EditDevicePage />} />
        <Route path="alerts" element={<AlertsPage />} />
        <Route path="*" element={<NotFoundPage />} />
      </Route>
    </Routes>
  );
}
