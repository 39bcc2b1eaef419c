/** A small app with something of everything that the checker reports. */
export const EXAMPLE = `<manifest xmlns:android="http://schemas.android.com/apk/res/android">
    <application android:label="Recipes">
        <activity android:name=".MainActivity" android:exported="true" />
        <activity
            android:name=".VideoActivity"
            android:configChanges="orientation|screenSize|screenLayout|smallestScreenSize" />
        <activity
            android:name=".ScanActivity"
            android:screenOrientation="portrait" />
        <activity
            android:name=".EditActivity"
            android:configChanges="orientation|keyboardHidden|uiMode" />
        <activity-alias android:name=".Launcher" android:targetActivity=".MainActivity" />
    </application>
</manifest>
`;
