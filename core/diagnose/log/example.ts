/** A rotation with a dialog open, the crash that follows, and the process's death. Written for this book. */
export const EXAMPLE_LOG = `04-12 09:41:02.118  1520  1733 I ActivityTaskManager: Config changes=20000480 {1.0 ?mcc0mnc [en_US] ldltr sw411dp w891dp h411dp 420dpi nrml long land finger -keyb/v/h -nav/h winConfig={ mBounds=Rect(0, 0 - 2340, 1080) mAppBounds=Rect(0, 0 - 2340, 1080) mMaxBounds=Rect(0, 0 - 2340, 1080) mDisplayRotation=ROTATION_90 mWindowingMode=fullscreen mDisplayWindowingMode=fullscreen mActivityType=undefined mAlwaysOnTop=undefined mRotation=ROTATION_90} s.41 fontWeightAdjustment=0}
04-12 09:41:02.131  1520  1733 I wm_relaunch_resume_activity: [0,73051422,18,org.example.diary/.UploadActivity,480]
04-12 09:41:02.160  8802  8802 I wm_on_stop_called: [73051422,org.example.diary.UploadActivity,handleRelaunchActivity,1]
04-12 09:41:02.204  8802  8839 D OpenGLRenderer: endAllActiveAnimators on 0xb400007a1c2e5d00
04-12 09:41:05.512  8802  8802 E AndroidRuntime: FATAL EXCEPTION: main
04-12 09:41:05.512  8802  8802 E AndroidRuntime: Process: org.example.diary, PID: 8802
04-12 09:41:05.512  8802  8802 E AndroidRuntime: java.lang.IllegalArgumentException: View=DecorView@5be1c07[UploadActivity] not attached to window manager
04-12 09:41:05.512  8802  8802 E AndroidRuntime: \tat android.view.WindowManagerGlobal.findViewLocked(WindowManagerGlobal.java:543)
04-12 09:41:05.512  8802  8802 E AndroidRuntime: \tat android.app.Dialog.dismiss(Dialog.java:377)
04-12 09:41:05.512  8802  8802 E AndroidRuntime: \tat org.example.diary.UploadActivity.onUploaded(UploadActivity.kt:64)
04-12 09:41:05.512  8802  8802 E AndroidRuntime: \tat android.os.Handler.handleCallback(Handler.java:958)
04-12 09:41:05.655  1520  2871 I ActivityManager: Process org.example.diary (pid 8802) has died: fg  TOP
`;
